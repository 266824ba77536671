import { z } from "zod";

/** A plain string is text in the workspace's default locale. */
export type LocalisedText = string | Record<string, string>;

const RIGHT_TO_LEFT = new Set(["ar", "fa", "he", "ur"]);

export const localeSchema = z.string().regex(/^[a-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}$/);

export function localisedSchema(text: z.ZodString) {
  return z.union([text, z.record(localeSchema, text)]);
}

/** The text in the first of the locales that has it, or else in any. */
export function localise(text: LocalisedText | null | undefined, ...locales: string[]): string {
  if (text == null) return "";
  if (typeof text === "string") return text;
  return [...locales.map((locale) => text[locale]), ...Object.values(text)].find(Boolean) ?? "";
}

/** The text written in just this language. `main` is the workspace's first, which plain text is in. */
export function textIn(text: LocalisedText | null | undefined, locale: string, main: string): string {
  if (typeof text === "string") return locale === main ? text : "";
  return text?.[locale] ?? "";
}

/** Replaces one language's text. Text in the main language alone stays plain. */
export function withText(
  text: LocalisedText | null | undefined,
  locale: string,
  main: string,
  words: string,
): LocalisedText {
  const texts = { ...(typeof text === "string" ? { [main]: text } : text), [locale]: words };
  const filled = Object.entries(texts).filter(([, each]) => each);
  return filled.every(([code]) => code === main) ? (filled[0]?.[1] ?? "") : Object.fromEntries(filled);
}

export function directionOf(locale: string): "ltr" | "rtl" {
  return RIGHT_TO_LEFT.has(locale.split("-")[0] ?? "") ? "rtl" : "ltr";
}
