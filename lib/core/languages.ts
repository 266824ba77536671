import { z } from "zod";

/** The languages that the interface speaks, each by its own name. */
export const LANGUAGE_NAMES = { en: "English", ar: "العربية" } as const;

export type Language = keyof typeof LANGUAGE_NAMES;

export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];

export const languageSchema = z.enum(LANGUAGES);

/** The interface language that serves a locale such as `ar-EG`, if any does. */
export function languageOf(locale: string | null | undefined): Language | undefined {
  const base = locale?.split("-")[0]?.toLowerCase();
  return LANGUAGES.find((language) => language === base);
}

/** The locales of an `Accept-Language` header, most wanted first. */
export function acceptedLocales(header: string | null | undefined): string[] {
  const wishes = (header ?? "").split(",", 32).map((wish) => {
    const [locale = "", weight] = wish.replace(/\s/g, "").split(/;q=/i);
    return { locale, weight: weight === undefined ? 1 : Number(weight) };
  });
  return wishes
    .filter(({ locale, weight }) => weight > 0 && /^[a-z]{2,3}(-[a-z0-9]{1,8})*$/i.test(locale))
    .sort((a, b) => b.weight - a.weight)
    .map(({ locale }) => locale);
}

/** The first language of an `Accept-Language` header that the interface speaks. */
export function acceptedLanguage(header: string | null | undefined): Language | undefined {
  return acceptedLocales(header).map(languageOf).find(Boolean);
}

/** A language's name in the reader's language, which is its own unless given. */
export function languageName(locale: string, reader = locale): string {
  try {
    return new Intl.DisplayNames(reader, { type: "language" }).of(locale) ?? locale;
  } catch {
    return locale;
  }
}
