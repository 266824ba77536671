import type { LocalisedText } from "@/lib/core/localised";

/** By path below the value, such as `title` or `opening_hours.0.opens`. */
export type Problems = Record<string, string | string[] | undefined>;

/** The first problem at a path or below it. */
export function problemAt(problems: Problems | undefined, path: string): string | undefined {
  return Object.entries(problems ?? {})
    .flatMap(([key, messages]) => (key === path || key.startsWith(`${path}.`) ? (messages ?? []) : []))
    .at(0);
}

/** Changes one language of a text. It stays a plain string while it has only the default one. */
export function withText(text: LocalisedText | undefined, locale: string, main: string, words: string): LocalisedText {
  const texts = typeof text === "string" ? { [main]: text } : text;
  const filled = Object.entries({ ...texts, [locale]: words }).filter(([, each]) => each);
  return filled.every(([code]) => code === main) ? (filled[0]?.[1] ?? "") : Object.fromEntries(filled);
}
