"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ImageField } from "@/components/files/image-field";
import type { CodeElement, ImageElement, ShapeElement } from "@/lib/modules/cards/schema";
import { useDraft } from "../state/use-draft";
import { ChoiceControl, ColorControl, FlagControl, Group, Labelled, NumberControl } from "./controls";
import { TokenInput } from "./token-input";
import { useBindings } from "./use-bindings";

export function ImageSettings({ element }: { element: ImageElement }): ReactNode {
  const t = useTranslations("editor.element");
  const { bind, optionsOf, set } = useBindings(element);
  const photos = useDraft().fields.flatMap(({ key, label, type }) => (type === "image" ? { value: key, label } : []));
  return (
    <Group title={t("content")}>
      <ChoiceControl {...bind("field")} wide none={t("fixed")} options={photos} />
      <Labelled label={t(element.field ? "fallback" : "file")} wide>
        {(control) => <ImageField {...control} value={element.file} onChange={(file) => set({ file })} />}
      </Labelled>
      {!element.file && (
        <FlagControl
          label={t("silhouette")}
          value={element.placeholder === "silhouette"}
          onChange={(on) => set({ placeholder: on ? "silhouette" : "none" })}
        />
      )}
      <ChoiceControl {...bind("fit")} options={optionsOf("fits")} />
      <ChoiceControl {...bind("mask")} options={optionsOf("masks")} />
      <ColorControl {...bind("stroke")} />
      {element.stroke && <NumberControl {...bind("stroke_width")} unit={t("mm")} />}
      {element.mask === "rounded" && <NumberControl {...bind("radius")} unit={t("mm")} />}
    </Group>
  );
}

function QrKind({ element }: { element: Extract<CodeElement, { type: "qr" }> }): ReactNode {
  const { bind, optionsOf } = useBindings(element);
  return <ChoiceControl {...bind("error_correction")} wide options={optionsOf("corrections")} />;
}

function BarcodeKind({ element }: { element: Extract<CodeElement, { type: "barcode" }> }): ReactNode {
  const { bind, optionsOf } = useBindings(element);
  return (
    <>
      <ChoiceControl {...bind("symbology")} wide options={optionsOf("symbologies")} />
      <FlagControl {...bind("show_text")} />
    </>
  );
}

export function CodeSettings({ element }: { element: CodeElement }): ReactNode {
  const t = useTranslations("editor.element");
  const { bind, set } = useBindings(element);
  return (
    <Group title={t("content")}>
      <TokenInput value={element.text} onChange={(text) => set({ text }, "text")} />
      {element.type === "qr" ? <QrKind element={element} /> : <BarcodeKind element={element} />}
      <ColorControl {...bind("color")} />
      <ColorControl {...bind("background")} />
    </Group>
  );
}

export function ShapeSettings({ element }: { element: ShapeElement }): ReactNode {
  const t = useTranslations("editor");
  const { bind, optionsOf, set } = useBindings(element);
  return (
    <Group title={t("element.content")}>
      <ChoiceControl
        label={t("add.shape")}
        wide
        value={element.shape}
        options={optionsOf("shapes")}
        onChange={(shape) => set({ shape })}
      />
      {element.shape !== "line" && <ColorControl {...bind("fill")} />}
      <ColorControl {...bind("stroke")} />
      {element.shape === "rectangle" && <NumberControl {...bind("radius")} unit={t("element.mm")} />}
      <NumberControl {...bind("stroke_width")} unit={t("element.mm")} />
    </Group>
  );
}
