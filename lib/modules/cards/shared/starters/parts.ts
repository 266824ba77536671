import { directionOf } from "@/lib/core/localised";
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import type { DesignInput } from "../design";
import type { CardElementInput } from "../elements";
import { type FieldRoles, nameText } from "./field-roles";

export type Starter = (roles: FieldRoles, locale?: string) => DesignInput;

type Part = CardElementInput | false | "" | undefined;
type TextStyle = Partial<Extract<CardElementInput, { type: "text" }>>;
type Box = [x: number, y: number, width: number, height: number];

export const BLEED = 2;
export const WHITE = "#ffffff";

export function at([x, y, width, height]: Box): Record<"x" | "y" | "width" | "height", number> {
  return { x, y, width, height };
}

export function words(key: MessageKey, locale?: string): string {
  return translate(msg(key, { owner: "{workspace.name}" }), locale);
}

export function line(text: string, box: Box, style: TextStyle): CardElementInput {
  return { type: "text", text, valign: "middle", ...at(box), ...style };
}

/** Left out when the source has no field for the part. */
export function fieldLine(key: string | undefined, box: Box, style: TextStyle): Part {
  return key && line(`{${key}}`, box, style);
}

export function nameLine(roles: FieldRoles, box: Box, style: TextStyle): Part {
  const text = nameText(roles);
  return text && line(text, box, style);
}

/** Locked, so that a click reaches for the content and not the decoration. */
export function decoration(box: Box, style: Partial<Extract<CardElementInput, { type: "shape" }>>): CardElementInput {
  return { type: "shape", locked: true, ...at(box), ...style };
}

export function side(background_color: string, parts: Part[]): DesignInput["sides"]["front"] {
  return { background_color, elements: parts.flatMap((part) => part || []) };
}

/** Starters are drawn from the left. For a language that is read from the right, this mirrors them. */
export function inReadingOrder(starter: Starter): Starter {
  return (roles, locale) => {
    const design = starter(roles, locale);
    if (!locale || directionOf(locale) === "ltr") return design;
    const mirror = (element: CardElementInput): CardElementInput => ({
      ...element,
      x: Number((design.width_mm - element.x - element.width).toFixed(2)),
      ...(element.type === "text" &&
        element.align !== "center" && { align: element.align === "right" ? "left" : "right" }),
    });
    const { front, back } = design.sides;
    const mirrored = (given: typeof front): typeof front => ({ ...given, elements: given.elements?.map(mirror) });
    return { ...design, sides: { front: mirrored(front), back: back && mirrored(back) } };
  };
}
