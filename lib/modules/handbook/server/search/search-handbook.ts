import { z } from "zod";
import { ACCESS } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { env } from "@/lib/platform/env";
import { defineOperation } from "@/lib/platform/operation";
import type { SearchSource } from "@/lib/platform/server-module";
import { type HandbookHit, handbookHitSchema, handbookQuerySchema } from "../../schema";
import { isIn, linkTo, shelve, trailOf } from "../shelf";
import type { Doc } from "../source";
import { loadLibraries } from "../sources";
import { find } from "./find";
import { readQuery } from "./query";
import { bestPassage, snippetOf } from "./snippet";
import { isMatch, wordsIn } from "./words";

/** The palette is mostly used to find people, and the start of any name is somewhere in the handbook's text. */
const IN_PALETTE = { results: 4, shortestQuery: 3, shortestInText: 5 };

function hasEvery(text: string, stems: string[]): boolean {
  return stems.every((stem) => wordsIn(text).some((word) => isMatch(word, stem)));
}

async function search(
  context: Context,
  { q, limit, locale: asked, untranslated = !asked }: z.output<typeof handbookQuerySchema>,
  { everyWord = false } = {},
): Promise<HandbookHit[]> {
  const { actor, workspace } = context;
  const locale = !asked || asked === "all" ? actor.locale : asked;
  const libraries = await loadLibraries(context);
  const shown = new Set(shelve(libraries, locale).map(({ doc }) => doc));
  const wanted = (doc: Doc): boolean => asked === "all" || (shown.has(doc) && (untranslated || isIn(doc, locale)));
  const query = readQuery(q);

  const found = await find(libraries, query, wanted);
  return found
    .filter(({ matched }) => !everyWord || matched === query.stems.length)
    .slice(0, limit)
    .map(({ doc, library }) => {
      const passage = bestPassage(doc.passages, query);
      const heading = hasEvery(doc.title, query.stems) ? undefined : passage?.heading;
      const language = asked === "all" ? doc.locale : locale;
      // A key's URL is opened by a person whose language is not known.
      const lang = language === actor.locale && actor.type === "user" ? "" : `?lang=${language}`;
      const path = `${doc.path}${lang}${heading ? `#${heading.id}` : ""}`;
      return {
        ...linkTo(doc),
        path,
        url: new URL(`/admin/${workspace.slug}${path}`, env().APP_URL).href,
        snippet: snippetOf(doc.title, passage, query),
        heading: heading?.text ?? null,
        trail: trailOf(library, doc, language),
      };
    });
}

export const searchHandbook = defineOperation({
  name: "handbook.search",
  summary: "Search the handbook and the workspace's articles, in one language or all.",
  permission: ACCESS,
  route: { method: "GET", path: "/handbook/search" },
  input: handbookQuerySchema,
  output: z.array(handbookHitSchema),
  run: (context, query) => search(context, query),
});

export const handbookSearch: SearchSource = {
  label: "handbook.label",
  icon: "book-open",
  permission: ACCESS,
  async search(context, q, limit) {
    if (q.length < IN_PALETTE.shortestQuery) return [];
    const hits = await search(context, { q, limit: Math.min(limit, IN_PALETTE.results) }, { everyWord: true });
    return hits
      .filter(
        ({ title, heading }) =>
          q.length >= IN_PALETTE.shortestInText || hasEvery(`${title} ${heading ?? ""}`, readQuery(q).stems),
      )
      .map(({ title, heading, trail, path }) => ({ title, subtitle: heading ?? trail.at(-1), path }));
  },
};
