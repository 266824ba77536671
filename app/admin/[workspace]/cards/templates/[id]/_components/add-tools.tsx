"use client";

import { Braces } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Menu, MenuItem } from "@/components/ui/menu";
import {
  type CardElementInput,
  guessFieldRoles,
  MAX_ELEMENTS,
  shapeElementSchema,
  type SourceField,
} from "@/lib/modules/cards/schema";
import { ELEMENT_ICONS } from "./element-names";
import { aligned, cardBox } from "./state/geometry";
import { useDraft } from "./state/use-draft";

const ORIGIN = { x: 0, y: 0 };

/** The buttons that put a new element in the middle of the card. */
export function AddTools(): ReactNode {
  const t = useTranslations("editor");
  const { design, fields, elements, template, add } = useDraft();
  const { photo, number, name } = guessFieldRoles(fields);
  const identifier = `{${number ?? (template.issues_cards ? "card.serial" : name)}}`;
  const disabledReason = elements.length >= MAX_ELEMENTS && t("add.full", { max: MAX_ELEMENTS });

  function place(element: CardElementInput): void {
    const card = cardBox(design);
    const fitted = {
      ...element,
      width: Math.min(element.width, card.width),
      height: Math.min(element.height, card.height),
    };
    add([aligned(aligned(fitted, card, "x", 0.5), card, "y", 0.5)]);
  }

  const text = (words: string): CardElementInput => ({
    type: "text",
    text: words,
    valign: "middle",
    ...ORIGIN,
    width: 40,
    height: 7,
  });
  const image = (field?: string): CardElementInput => ({
    type: "image",
    field,
    fit: field ? "cover" : "contain",
    ...ORIGIN,
    width: 24,
    height: 30,
  });
  const forField = ({ key, type }: SourceField): CardElementInput => (type === "image" ? image(key) : text(`{${key}}`));
  const plain: CardElementInput[] = [
    text(t("add.new_text")),
    image(elements.some((element) => element.type === "image" && element.field) ? undefined : photo),
    { type: "qr", text: template.issues_cards ? "{card.url}" : identifier, ...ORIGIN, width: 22, height: 22 },
    { type: "barcode", text: identifier, ...ORIGIN, width: 45, height: 11 },
  ];

  return (
    <>
      <Menu
        align="start"
        trigger={
          <Button icon={<Braces aria-hidden />} disabledReason={disabledReason}>
            {t("add.field")}
          </Button>
        }
      >
        {fields.map((field) => (
          <MenuItem key={field.key} onSelect={() => place(forField(field))}>
            {field.label}
          </MenuItem>
        ))}
      </Menu>
      {plain.map((element) => {
        const Icon = ELEMENT_ICONS[element.type];
        return (
          <IconButton
            key={element.type}
            label={t(`add.${element.type}`)}
            disabledReason={disabledReason}
            onClick={() => place(element)}
          >
            <Icon aria-hidden />
          </IconButton>
        );
      })}
      <Menu
        align="start"
        trigger={
          <IconButton label={t("add.shape")} disabledReason={disabledReason}>
            <ELEMENT_ICONS.shape aria-hidden />
          </IconButton>
        }
      >
        {shapeElementSchema.shape.shape.unwrap().options.map((shape) => (
          <MenuItem
            key={shape}
            onSelect={() =>
              place({
                type: "shape",
                shape,
                ...ORIGIN,
                width: 20,
                ...(shape === "line" ? { height: 2, stroke: "#000000" } : { height: 20, fill: "#f5a524" }),
              })
            }
          >
            {t(`element.shapes.${shape}`)}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
