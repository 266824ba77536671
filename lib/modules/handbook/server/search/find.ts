import { setImmediate } from "node:timers/promises";
import MiniSearch from "minisearch";
import type { Doc, Library } from "../source";
import type { Query } from "./query";
import { formsOf, phrasePattern, wordsIn } from "./words";

const WEIGHTS = { title: 3, heading: 2, body: 1 };
/** For each word of a query that stands in the page as a phrase. */
const PHRASE_BONUS = 2;

type Field = keyof typeof WEIGHTS;
const FIELDS = Object.keys(WEIGHTS) as Field[];

export interface Found {
  doc: Doc;
  library: Library;
  /** How many of the words it has. */
  matched: number;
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
    searchOptions: { prefix: true, processTerm: (stem) => stem },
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

/**
 * The pages that have at least half as many of the words as any page has, best first. A word scores the weight of the
 * best place that it stands in, and a page loses the share of its score that its missing words are of the query.
 * BM25 alone would let a rare or repeated word in the text outrank a title.
 */
export async function find(libraries: Library[], query: Query, wanted: (doc: Doc) => boolean): Promise<Found[]> {
  const { stems } = query;
  if (!stems.length) return [];
  const phrases = [query.phrase, stems].filter(({ length }) => length > 1).map(phrasePattern);
  const indexed = await Promise.all(libraries.map(async (library) => ({ library, index: await indexOf(library) })));
  const found = indexed.flatMap(({ library, index }) =>
    index.search(stems.join(" ")).flatMap(({ id, match, score: relevance }): Found[] => {
      const doc = library.docs[id as number];
      if (!doc || !wanted(doc)) return [];
      const weights = stems.flatMap((stem) => {
        const fields = Object.entries(match).flatMap(([term, places]) => (term.startsWith(stem) ? places : []));
        return fields.length ? Math.max(...fields.map((field) => WEIGHTS[field as Field])) : [];
      });
      const matched = weights.length;
      const isPhrase =
        matched === stems.length &&
        Object.values(foldedOf(doc)).some((text) => phrases.some((phrase) => phrase.test(text)));
      const sum = weights.reduce((total, weight) => total + weight + (isPhrase ? PHRASE_BONUS : 0), 0);
      return [{ doc, library, matched, score: (sum * matched) / stems.length, relevance }];
    }),
  );
  const most = Math.max(...found.map(({ matched }) => matched));
  return found
    .filter(({ matched }) => matched * 2 >= most)
    .sort((a, b) => b.score - a.score || b.relevance - a.relevance);
}
