import { localise } from "@/lib/core/localised";
import type { HandbookLink } from "../schema";
import type { Doc, Library } from "./source";

export interface Shelved {
  doc: Doc;
  library: Library;
  /** Its own, or else those of the page that it translates. */
  screens: string[];
}

function baseOf(locale: string): string | undefined {
  return locale.split("-")[0];
}

/** `pt` and `pt-BR` serve each other. */
export function isIn(doc: Doc, locale: string): boolean {
  return baseOf(doc.locale) === baseOf(locale);
}

/** Each page once, in reading order: in the language, or else in its library's own, or else in any. */
export function shelve(libraries: Library[], locale: string): Shelved[] {
  return libraries.flatMap((library) => {
    const pages = new Map<string, [Doc, ...Doc[]]>();
    for (const doc of library.docs) pages.set(doc.path, [doc, ...(pages.get(doc.path) ?? [])]);
    const shelf = [...pages.values()].map((versions): Shelved => {
      const original = versions.find((doc) => doc.locale === library.locale) ?? versions[0];
      const doc = versions.find((it) => it.locale === locale) ?? versions.find((it) => isIn(it, locale)) ?? original;
      return { doc, library, screens: doc.screens.length ? doc.screens : original.screens };
    });
    // A section's own pages stay together, before those of the sections inside it.
    const order = ["", ...library.sections.map(({ key }) => key)];
    return shelf.sort((a, b) => order.indexOf(a.doc.section) - order.indexOf(b.doc.section));
  });
}

/** The titles of the sections around a page, outermost first. */
export function trailOf({ sections, locale: fallback }: Library, { section }: Doc, locale: string): string[] {
  return sections
    .filter(({ key }) => `${section}/`.startsWith(`${key}/`))
    .map(({ title }) => localise(title, locale, baseOf(locale) ?? locale, fallback));
}

export function linkTo({ path, title, icon = "file-text", locale }: Doc): HandbookLink {
  return { path, title, icon, locale };
}
