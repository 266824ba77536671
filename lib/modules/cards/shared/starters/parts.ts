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
