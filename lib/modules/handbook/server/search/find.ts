import { setImmediate } from "node:timers/promises";
import MiniSearch from "minisearch";
import type { Doc, Library } from "../source";
import { formsOf, phrasePattern, stemOf, wordsIn } from "./words";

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

const indexes = new WeakMap<Library, Promise<MiniSearch>>();
const foldedDocs = new WeakMap<Doc, Record<Field, string>>();

/** Each field's folded words, with a line for each passage. */
function foldedOf(doc: Doc): Record<Field, string> {
  const known = foldedDocs.get(doc);
  if (known) return known;
  const line = (text: string): string =>
    wordsIn(text)
      .map(({ folded }) => folded)
      .join(" ");
  const made = {
    title: line(doc.title),
    heading: doc.passages.map(({ heading }) => line(heading?.text ?? "")).join("\n"),
    body: doc.passages.map(({ text }) => line(text)).join("\n"),
  };
  foldedDocs.set(doc, made);
  return made;
}

async function buildIndex({ docs }: Library): Promise<MiniSearch> {
  const index = new MiniSearch({
    fields: FIELDS,
    // Each word once, since repeats earn nothing and are most of the work.
    tokenize: (text) => [...new Set(text.match(/\S+/g))],
    processTerm: formsOf,
    searchOptions: { prefix: true, combineWith: "AND", processTerm: (stem) => stem },
  });
  for (const [id, doc] of docs.entries()) {
    index.add({ id, ...foldedOf(doc) });
    // Other requests get their turn between pages: a workspace's articles may be millions of characters.
    await setImmediate();
  }
  return index;
}

function indexOf(library: Library): Promise<MiniSearch> {
  const index = indexes.get(library) ?? buildIndex(library);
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
export async function find(libraries: Library[], stems: string[], wanted: (doc: Doc) => boolean): Promise<Found[]> {
  if (!stems.length) return [];
  const phrase = phrasePattern(stems);
  const indexed = await Promise.all(libraries.map(async (library) => ({ library, index: await indexOf(library) })));
  const found = indexed.flatMap(({ library, index }) =>
    index.search(stems.join(" ")).flatMap(({ id, match, score: relevance }): Found[] => {
      const doc = library.docs[id as number];
      if (!doc || !wanted(doc)) return [];
      const weights = stems.map((stem) => {
        const fields = Object.entries(match).flatMap(([term, places]) => (term.startsWith(stem) ? places : []));
        return Math.max(0, ...fields.map((field) => WEIGHTS[field as Field]));
      });
      const isPhrase = stems.length > 1 && Object.values(foldedOf(doc)).some((text) => phrase.test(text));
      const score = weights.reduce((sum, weight) => sum + weight + (isPhrase ? PHRASE_BONUS : 0), 0);
      return [{ doc, library, score, relevance }];
    }),
  );
  return found.sort((a, b) => b.score - a.score || b.relevance - a.relevance);
}
