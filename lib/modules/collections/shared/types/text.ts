import { localeSchema, localise, type LocalisedText } from "@/lib/core/localised";
import type { Field } from "../field";
import { compilePattern } from "../pattern";
import { accept, type Checked, type FieldTypeDefinition, refuse, scalarText } from "./definition";

export const MAX_TEXT_LENGTH = 2000;
export const MAX_LONG_TEXT_LENGTH = 65_535;

const EMAIL = /^[^\s@,;<>]+@[^\s@,;<>.]+(\.[^\s@,;<>.]+)+$/;
const PHONE = /^[+(]{0,2}\p{Nd}[\p{Nd}\s()./\u2010-\u2015-]{2,}((x|ext\.?|#)\s?\p{Nd}+)?$/iu;

function checkText(input: unknown, field: Field): Checked<string> {
  const text = field.type === "long_text" && typeof input === "string" ? input : scalarText(input);
  if (text === null) return refuse("core.validation.type", { expected: "string" });
  if (text.includes("\0") || !text.isWellFormed()) return refuse("core.validation.unstorable");
  const limit = field.type === "long_text" ? MAX_LONG_TEXT_LENGTH : MAX_TEXT_LENGTH;
  const [min, max] = [field.min_length ?? 0, Math.min(field.max_length ?? limit, limit)];
  const length = min > 0 || text.length > max ? [...text].length : text.length;
  if (length < min) return refuse("core.validation.too_short", { min });
  if (length > max) return refuse("core.validation.too_long", { max });
  if (field.pattern && !compilePattern(field.pattern)?.matches(text)) {
    return refuse("collections.value.pattern", { pattern: field.pattern });
  }
  return accept(text);
}

function checkTranslations(input: object, field: Field): Checked<LocalisedText> {
  const translations: Record<string, string> = {};
  for (const [locale, text] of Object.entries(input)) {
    if (!localeSchema.safeParse(locale).success) return refuse("collections.value.locale");
    if (text == null || scalarText(text) === "") continue;
    const checked = checkText(text, field);
    if (!checked.ok) return checked;
    translations[locale] = checked.value;
  }
  return accept(Object.keys(translations).length ? translations : "");
}

export const text: FieldTypeDefinition = {
  label: "collections.types.text",
  icon: "type",
  settings: ["unique", "default", "translatable", "length", "pattern"],
  comparison: "text",
  sortable: true,
  searchable: true,
  parse: (input, field) =>
    field.translatable && typeof input === "object" && input && !Array.isArray(input)
      ? checkTranslations(input, field)
      : checkText(input, field),
  toText: (value, _field, { locales }) => localise(value as LocalisedText, ...locales),
  display: (value, _field, { locale, locales }) => localise(value as LocalisedText, locale, ...locales),
};

export const longText: FieldTypeDefinition = { ...text, label: "collections.types.long_text", icon: "text" };

function shapedText(isValid: (text: string) => boolean, refusal: Checked): Omit<FieldTypeDefinition, "label" | "icon"> {
  return {
    ...text,
    settings: ["unique", "default", "length", "pattern"],
    parse(input, field) {
      const checked = checkText(input, field);
      return !checked.ok || isValid(checked.value) ? checked : refusal;
    },
  };
}

export const email: FieldTypeDefinition = {
  ...shapedText(
    (value) => value.length <= 320 && EMAIL.test(value),
    refuse("core.validation.format", { format: "email" }),
  ),
  label: "collections.types.email",
  icon: "at-sign",
};

export const phone: FieldTypeDefinition = {
  ...shapedText((value) => value.length <= 50 && PHONE.test(value), refuse("collections.value.phone")),
  label: "collections.types.phone",
  icon: "phone",
};

/** Only http and https, because screens and public pages turn the value into a link. */
export const url: FieldTypeDefinition = {
  ...shapedText((value) => /^https?:\/\/\S+$/i.test(value) && URL.canParse(value), refuse("collections.value.url")),
  label: "collections.types.url",
  icon: "link",
};
