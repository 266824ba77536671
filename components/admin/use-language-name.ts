import { useLocale } from "next-intl";
import { languageName } from "@/lib/core/languages";

export function useLanguageName(): (locale: string) => string {
  const reader = useLocale();
  return (locale) => languageName(locale, reader);
}
