import { type MessageKey, type MessageValues, msg, translate } from "@/lib/core/messages";
import { CARD_SIZES, type DesignInput } from "./design";
import type { CardElementInput } from "./elements";
import { checkFields, type FieldRoles, nameText } from "./starters/field-roles";

const [WIDTH, HEIGHT] = CARD_SIZES.cr80;
const BLEED = 2;
const [INK, MUTED, NAVY, AMBER, PALE] = ["#111827", "#5b6472", "#16233f", "#f5a524", "#f1f4f9"];

function band(y: number, height: number, fill: string): CardElementInput {
  return { type: "shape", x: -BLEED, y, width: WIDTH + 2 * BLEED, height, fill, locked: true };
}

/** A two-sided CR80 card with a photo, a barcode and a QR code that opens its check page. */
export function staffCard(roles: FieldRoles, locale?: string): DesignInput {
  const { title, group, number, photo } = roles;
  const name = nameText(roles);
  const words = (key: MessageKey, values?: MessageValues): string => translate(msg(key, values), locale);
  const line = { type: "text", overflow: "shrink", valign: "middle", color: INK } as const;
  const caption = { ...line, size_pt: 4.8, weight: 600, letter_spacing: 0.1, color: MUTED, height: 2.6 } as const;
  const details = { x: 34, width: 46.6 };
  const fact = (label: MessageKey, field: string, x: number, width: number): CardElementInput[] => [
    { ...caption, text: words(label).toLocaleUpperCase(locale), x, y: 41, width, show_if: field },
    { ...line, text: `{${field}}`, size_pt: 8.5, weight: 600, x, y: 43.6, width, height: 4.6, show_if: field },
  ];

  const front: (CardElementInput | "" | undefined)[] = [
    band(-BLEED, 11.5 + BLEED, NAVY),
    { type: "shape", shape: "ellipse", x: 62, y: -14, width: 25.5, height: 25.5, fill: "#24365f", locked: true },
    { type: "shape", shape: "ellipse", x: 75.6, y: 3.25, width: 5, height: 5, stroke: AMBER, stroke_width: 1.1 },
    band(11.5, 0.8, AMBER),
    {
      ...line,
      text: "{workspace.name}",
      size_pt: 9.5,
      weight: 700,
      color: "#ffffff",
      x: 5,
      y: 2.5,
      width: 66,
      height: 6.5,
    },
    { type: "image", field: photo, fit: "cover", mask: "rounded", x: 5, y: 16.5, width: 25, height: 32 },
    name && {
      ...line,
      ...details,
      text: name,
      size_pt: 13,
      weight: 700,
      line_height: 1.15,
      valign: "bottom",
      y: 15.4,
      height: 10.6,
    },
    title && { ...line, ...details, text: `{${title}}`, size_pt: 8.5, weight: 500, y: 26.6, height: 4.6 },
    group && { ...line, ...details, text: `{${group}}`, size_pt: 8, color: MUTED, y: 31, height: 4.4 },
    { type: "shape", shape: "line", ...details, y: 38.2, height: 1, stroke: "#d8dde6", stroke_width: 0.2 },
    ...(number ? fact("cards.starter.number", number, 34, 22) : []),
    ...fact("cards.starter.valid_until", "card.expires", number ? 58 : 34, 22.6),
  ];
  const back: (CardElementInput | "" | undefined)[] = [
    band(49.5, HEIGHT - 49.5 + BLEED, NAVY),
    band(48.7, 0.8, AMBER),
    { type: "shape", x: 5, y: 5, width: 27, height: 27, radius: 2, fill: "#ffffff" },
    { type: "qr", text: "{card.url}", x: 5.8, y: 5.8, width: 25.4, height: 25.4 },
    { ...line, text: words("cards.starter.scan"), size_pt: 9, weight: 700, x: 36, y: 6, width: 44.6, height: 5 },
    {
      ...line,
      text: words("cards.starter.property", { owner: "{workspace.name}" }),
      size_pt: 6.8,
      color: MUTED,
      valign: "top",
      line_height: 1.4,
      x: 36,
      y: 12,
      width: 44.6,
      height: 13.5,
    },
    {
      ...caption,
      text: `${words("cards.starter.serial").toLocaleUpperCase(locale)} {card.serial}`,
      size_pt: 5.5,
      x: 36,
      y: 28,
      width: 44.6,
    },
    number && { type: "shape", x: 5, y: 34.5, width: 75.6, height: 11.5, radius: 2, fill: "#ffffff", show_if: number },
    number && { type: "barcode", text: `{${number}}`, show_text: true, x: 17.8, y: 35.2, width: 50, height: 10.4 },
  ];
  return {
    width_mm: WIDTH,
    height_mm: HEIGHT,
    bleed_mm: BLEED,
    valid_days: 365,
    check_fields: checkFields(roles),
    sides: {
      front: { elements: front.flatMap((element) => element || []) },
      back: { background_color: PALE, elements: back.flatMap((element) => element || []) },
    },
  };
}
