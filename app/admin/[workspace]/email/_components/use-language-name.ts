import { useLocale } from "next-intl";

export function useLanguageName(): (locale: string) => string {
  const names = new Intl.DisplayNames(useLocale(), { type: "language" });
  return (locale) => {
    try {
      return names.of(locale) ?? locale;
    } catch {
      return locale;
    }
  };
}
