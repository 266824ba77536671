"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { z } from "zod";
import type { CardElement } from "@/lib/modules/cards/schema";
import { useElementName } from "../element-names";
import { useDraft } from "../state/use-draft";
import { Arrange } from "./arrange";
import { CardSettings } from "./card-settings";
import { ChoiceControl, FlagControl, Group, NumberControl } from "./controls";
import { CodeSettings, ImageSettings, ShapeSettings } from "./graphic-settings";
import { TextSettings } from "./text-settings";
import { useBindings } from "./use-bindings";

const percentSchema = z.number().min(0).max(100);

function OwnSettings({ element }: { element: CardElement }): ReactNode {
  if (element.type === "text") return <TextSettings element={element} />;
  if (element.type === "image") return <ImageSettings element={element} />;
  return element.type === "shape" ? <ShapeSettings element={element} /> : <CodeSettings element={element} />;
}

function ElementSettings({ element }: { element: CardElement }): ReactNode {
  const t = useTranslations("editor.element");
  const { bind, set } = useBindings(element);
  const conditions = useDraft().fields.map(({ key, label }) => ({ value: key, label: t("when", { field: label }) }));
  return (
    <>
      <Group title={t("place")}>
        {(["x", "y", "width", "height"] as const).map((key) => (
          <NumberControl key={key} {...bind(key)} unit={t("mm")} disabled={element.locked} />
        ))}
        <NumberControl {...bind("rotation")} unit="°" step={1} disabled={element.locked} />
        <NumberControl
          label={t("opacity")}
          unit="%"
          step={5}
          schema={percentSchema}
          value={Math.round(element.opacity * 100)}
          onChange={(percent) => set({ opacity: percent / 100 }, "opacity")}
        />
      </Group>
      <OwnSettings element={element} />
      <Group title={t("rules")}>
        <ChoiceControl {...bind("show_if")} wide none={t("always")} options={conditions} />
        {element.type !== "shape" && (
          <FlagControl label={t("required")} value={element.required} onChange={(required) => set({ required })} />
        )}
      </Group>
    </>
  );
}

/** The selection's settings, or the card's when nothing is selected. */
export function Inspector(): ReactNode {
  const t = useTranslations("editor.arrange");
  const nameOf = useElementName();
  const { selected } = useDraft();
  const only = selected.length === 1 ? selected[0] : undefined;
  return (
    <div className="relative w-68 shrink-0 overflow-y-auto border-s">
      {selected.length ? (
        <Arrange title={only ? nameOf(only) : t("selected", { count: selected.length })} />
      ) : (
        <CardSettings />
      )}
      {only && <ElementSettings key={only.id} element={only} />}
    </div>
  );
}
