import { localise, type LocalisedText } from "@/lib/core/localised";
import { type Catalogue, type Message, msg, translate } from "@/lib/core/messages";

/** Built-in blocks take their words from the catalogue. A developer's own may give plain or localised text. */
export type Label = Message | LocalisedText;

export type FieldName = keyof Catalogue["blocks"]["fields"];
export type OptionName = keyof Catalogue["blocks"]["options"];

export function labelText(label: Label, locale: string): string {
  const isMessage = typeof label === "object" && "key" in label;
  return isMessage ? translate(label as Message, locale) : localise(label, locale);
}

export function fieldLabel(name: FieldName): Message {
  return msg(`blocks.fields.${name}`);
}
