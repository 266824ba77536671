"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MultiCombobox } from "@/components/ui/combobox";
import { CARD_SIZES, type Design, designSchema, isBuiltIn } from "@/lib/modules/cards/schema";
import { useDraft } from "../state/use-draft";
import { type Binding, ChoiceControl, Group, Labelled, NumberControl } from "./controls";
import { SideSettings } from "./side-settings";

type SizeName = keyof typeof CARD_SIZES;

export function CardSettings(): ReactNode {
  const t = useTranslations("editor.card");
  const words = useTranslations();
  const { design, fields, template, edit } = useDraft();
  const set = (change: Partial<Design>, gesture?: string): void => edit((now) => ({ ...now, ...change }), gesture);
  const bind = <K extends keyof Design>(key: K, label: string): Binding<Design[K]> => ({
    label,
    value: design[key],
    schema: designSchema.shape[key],
    onChange: (value) => set({ [key]: value }, key),
  });

  const { width_mm, height_mm } = design;
  const upright = height_mm > width_mm;
  const [long, short] = [Math.max(width_mm, height_mm), Math.min(width_mm, height_mm)];
  const sizes = Object.keys(CARD_SIZES) as SizeName[];
  const preset = sizes.find((name) => CARD_SIZES[name][0] === long && CARD_SIZES[name][1] === short) ?? null;
  const resize = ([a, b]: readonly [number, number], portrait: boolean): void =>
    set({ width_mm: portrait ? b : a, height_mm: portrait ? a : b });
  const own = fields.filter(({ id }) => !isBuiltIn(id)).map((field) => ({ ...field, value: field.key }));
  const mm = words("editor.element.mm");

  return (
    <>
      <Group title={t("title")}>
        <ChoiceControl
          wide
          label={t("size")}
          value={preset}
          none={preset ? undefined : t("custom")}
          options={sizes.map((value) => ({ value, label: words(`cards.sizes.${value}`) }))}
          onChange={(name) => name && resize(CARD_SIZES[name], upright)}
        />
        <NumberControl {...bind("width_mm", words("editor.element.width"))} unit={mm} />
        <NumberControl {...bind("height_mm", words("editor.element.height"))} unit={mm} />
        <ChoiceControl
          wide
          label={t("orientation")}
          value={upright ? "portrait" : "landscape"}
          options={(["landscape", "portrait"] as const).map((value) => ({ value, label: t(value) }))}
          onChange={(way) => resize([long, short], way === "portrait")}
        />
        <NumberControl {...bind("bleed_mm", t("bleed"))} unit={mm} step={0.5} />
        <NumberControl {...bind("safe_mm", t("safe"))} unit={mm} step={0.5} />
      </Group>
      <SideSettings />
      {template.issues_cards && (
        <Group title={t("checking")}>
          <Labelled label={t("check_fields")} wide>
            {(control) => (
              <MultiCombobox
                {...control}
                options={own.filter(({ key, privacy }) => !privacy || design.check_fields.includes(key))}
                value={design.check_fields}
                onValueChange={(check_fields) => set({ check_fields })}
              />
            )}
          </Labelled>
          <NumberControl
            {...bind("valid_days", t("valid_days"))}
            unit={t("days")}
            step={1}
            placeholder={t("for_ever")}
          />
          <ChoiceControl
            {...bind("expiry_field", t("expiry_field"))}
            none={t("no_field")}
            options={own.filter(
              ({ key, type, privacy }) => type === "date" && (!privacy || key === design.expiry_field),
            )}
          />
        </Group>
      )}
    </>
  );
}
