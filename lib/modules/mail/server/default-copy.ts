import ar from "@/content/emails/ar.json";
import en from "@/content/emails/en.json";

export type DefaultCopy = typeof en;

const COPY: Record<string, DefaultCopy> = { en, ar };

/** One of the texts in `content/emails`, by locale. They use the token syntax, which the catalogue's would misread. */
export function defaultText(pick: (copy: DefaultCopy) => string): Record<string, string> {
  return Object.fromEntries(Object.entries(COPY).map(([locale, copy]) => [locale, pick(copy)]));
}
