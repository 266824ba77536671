import { z } from "zod";
import { ACCESS } from "@/lib/core/permissions";
import { env } from "@/lib/platform/env";
import { defineOperation } from "@/lib/platform/operation";
import type { SearchSource } from "@/lib/platform/server-module";
import { handbookHitSchema, handbookQuerySchema } from "../../schema";
import { isIn, linkTo, shelve, trailOf } from "../shelf";
import type { Doc } from "../source";
import { loadLibraries } from "../sources";
import { find, stemsOf } from "./find";
import { bestPassage, snippetOf } from "./snippet";
import { isMatch, wordsIn } from "./words";

/** The palette is mostly used to find people, and the start of any name is somewhere in the handbook's text. */
const IN_PALETTE = { results: 4, shortestQuery: 3, shortestInText: 5 };

function hasEvery(text: string, stems: string[]): boolean {
  return stems.every((stem) => wordsIn(text).some((word) => isMatch(word, stem)));
}

export const searchHandbook = defineOperation({
  name: "handbook.search",
  summary: "Search the handbook and the workspace's articles, in one language or all.",
  permission: ACCESS,
  route: { method: "GET", path: "/handbook/search" },
  input: handbookQuerySchema,
  output: z.array(handbookHitSchema),
  async run(context, { q, limit, locale: asked, untranslated = !asked }) {
    const { actor, workspace } = context;
    const locale = !asked || asked === "all" ? actor.locale : asked;
    const libraries = await loadLibraries(context);
    const shown = new Set(shelve(libraries, locale).map(({ doc }) => doc));
    const wanted = (doc: Doc): boolean => asked === "all" || (shown.has(doc) && (untranslated || isIn(doc, locale)));
    const stems = stemsOf(q);

    const found = await find(libraries, stems, wanted);
    return found.slice(0, limit).map(({ doc, library }) => {
      const passage = bestPassage(doc.passages, stems);
      const heading = hasEvery(doc.title, stems) ? undefined : passage?.heading;
      const language = asked === "all" ? doc.locale : locale;
      // A key's URL is opened by a person whose language is not known.
      const query = language === actor.locale && actor.type === "user" ? "" : `?lang=${language}`;
      const path = `${doc.path}${query}${heading ? `#${heading.id}` : ""}`;
      return {
        ...linkTo(doc),
        path,
        url: new URL(`/admin/${workspace.slug}${path}`, env().APP_URL).href,
        snippet: snippetOf(doc.title, passage, stems),
        heading: heading?.text ?? null,
        trail: trailOf(library, doc, language),
      };
    });
  },
});

export const handbookSearch: SearchSource = {
  label: "handbook.label",
  icon: "book-open",
  permission: ACCESS,
  async search(context, q, limit) {
    if (q.length < IN_PALETTE.shortestQuery) return [];
    const hits = await searchHandbook.within(context, { q, limit: Math.min(limit, IN_PALETTE.results) });
    return hits
      .filter(
        ({ title, heading }) =>
          q.length >= IN_PALETTE.shortestInText || hasEvery(`${title} ${heading ?? ""}`, stemsOf(q)),
      )
      .map(({ title, heading, trail, path }) => ({ title, subtitle: heading ?? trail.at(-1), path }));
  },
};
