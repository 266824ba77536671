import { LANGUAGES } from "@/lib/core/languages";

function fold(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").trim().toLowerCase().replace(/_/g, "-");
}

function namesOf(locale: string): string[] {
  const [base = locale] = locale.split("-");
  const names = [base, ...LANGUAGES].map(
    (reader) => new Intl.DisplayNames(reader, { type: "language" }).of(base) ?? "",
  );
  // عربي is as usual in a spreadsheet as العربية.
  return [base, ...names, ...names.map((name) => name.replace(/^ال(.+)ة$/, "$1"))].map(fold);
}

/** Reads what a spreadsheet calls a language: `ar`, `ar_EG`, `Arabic`, `العربية`. Undefined when it is none of `locales`. */
export function languageReader(locales: string[]): (...texts: string[]) => string | undefined {
  const byName = new Map([
    ...locales.toReversed().flatMap((locale) => namesOf(locale).map((name) => [name, locale] as const)),
    ...locales.map((locale) => [fold(locale), locale] as const),
  ]);
  return (...texts) =>
    texts
      .map(fold)
      .flatMap((text) => [text, text.split(/[-\s(,]/)[0] ?? ""])
      .map((name) => byName.get(name))
      .find(Boolean);
}
