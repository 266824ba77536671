import { Barcode, ImageIcon, QrCode, Shapes, Type } from "lucide-react";
import { useTranslations } from "next-intl";
import { parseTokens } from "@/lib/core/tokens";
import type { CardElement } from "@/lib/modules/cards/schema";
import { useDraft } from "./state/use-draft";

export const ELEMENT_ICONS = { text: Type, image: ImageIcon, qr: QrCode, barcode: Barcode, shape: Shapes };

/** What to call an element: its text with fields by their labels, or its kind. */
export function useElementName(): (element: CardElement) => string {
  const t = useTranslations("editor");
  const { fields } = useDraft();
  const labelOf = (key: string): string => fields.find((field) => field.key === key)?.label ?? key;
  return (element) => {
    if (element.name) return element.name;
    if (element.type === "shape") return t(`element.shapes.${element.shape}`);
    if (element.type === "image") return element.field ? labelOf(element.field) : t("add.image");
    if (element.type !== "text") return t(`add.${element.type}`);
    const words = parseTokens(element.text).map((part) => (typeof part === "string" ? part : labelOf(part.path)));
    return words.join("").trim().slice(0, 60) || t("add.text");
  };
}
