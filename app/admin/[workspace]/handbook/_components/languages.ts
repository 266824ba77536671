import { useWorkspace } from "@/components/admin/workspace";

/** A language's name in the reader's language, which is its own unless given. */
export function languageName(locale: string, reader = locale): string {
  try {
    return new Intl.DisplayNames(reader, { type: "language" }).of(locale) ?? locale;
  } catch {
    return locale;
  }
}

/** Keeps the language that the handbook is being read in, when it is not the person's own. */
export function useKeepLanguage(locale: string): (path: string) => string {
  const { actor } = useWorkspace();
  return (path) => (locale === actor.locale ? path : `${path}?lang=${locale}`);
}
