import MiniSearch from "minisearch";
import type { Doc, Library } from "../source";
import { formsOf, phraseAt, stemOf, wordsIn } from "./words";

const WEIGHTS = { title: 3, heading: 2, body: 1 };
/** For each word of a query that stands in the page as a phrase. */
const PHRASE_BONUS = 2;
const MAX_QUERY_WORDS = 12;

type Field = keyof typeof WEIGHTS;
const FIELDS = Object.keys(WEIGHTS) as Field[];

export interface Found {
  doc: Doc;
  library: Library;
  score: number;
  /** BM25, which settles ties. */
  relevance: number;
}

const indexes = new WeakMap<Library, MiniSearch>();

function textsOf({ title, passages }: Doc, field: Field): string[] {
  if (field === "title") return [title];
  return passages.map(({ heading, text }) => (field === "body" ? text : (heading?.text ?? "")));
}

function indexOf(library: Library): MiniSearch {
  const known = indexes.get(library);
  if (known) return known;
  const index = new MiniSearch({
    fields: FIELDS,
    tokenize: (text) => wordsIn(text).map(({ folded }) => folded),
    processTerm: formsOf,
    searchOptions: { prefix: true, combineWith: "AND", tokenize: (text) => text.split(" "), processTerm: (it) => it },
  });
  for (const [id, doc] of library.docs.entries()) {
    index.add({ id, ...Object.fromEntries(FIELDS.map((field) => [field, textsOf(doc, field).join("\n")])) });
  }
  indexes.set(library, index);
  return index;
}

export function stemsOf(query: string): string[] {
  return wordsIn(query)
    .slice(0, MAX_QUERY_WORDS)
    .map(({ folded }) => stemOf(folded));
}

/**
 * The pages that have every word, best first. A word scores the weight of the best place that it stands in.
 * BM25 alone would let a rare or repeated word in the text outrank a title.
 */
export function find(libraries: Library[], stems: string[], wanted: (doc: Doc) => boolean): Found[] {
  if (!stems.length) return [];
  const found = libraries.flatMap((library) =>
    indexOf(library)
      .search(stems.join(" "))
      .flatMap(({ id, match, score: relevance }): Found[] => {
        const doc = library.docs[id as number];
        if (!doc || !wanted(doc)) return [];
        const weights = stems.map((stem) => {
          const fields = Object.entries(match).flatMap(([term, places]) => (term.startsWith(stem) ? places : []));
          return Math.max(0, ...fields.map((field) => WEIGHTS[field as Field]));
        });
        const isPhrase =
          stems.length > 1 &&
          FIELDS.some((field) => textsOf(doc, field).some((text) => phraseAt(wordsIn(text), stems) >= 0));
        const score = weights.reduce((sum, weight) => sum + weight + (isPhrase ? PHRASE_BONUS : 0), 0);
        return [{ doc, library, score, relevance }];
      }),
  );
  return found.sort((a, b) => b.score - a.score || b.relevance - a.relevance);
}
