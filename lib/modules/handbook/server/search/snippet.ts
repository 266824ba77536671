import { escapeHtml } from "@/lib/core/html";
import type { Passage } from "../source";
import type { Query } from "./query";
import { isMatch, phraseAt, type Word, wordsIn } from "./words";

const SNIPPET_LENGTH = 180;
const WORDS_BEFORE = 6;

function phraseIn(words: Word[], { phrase, stems }: Query): number {
  const whole = phraseAt(words, phrase);
  return whole >= 0 ? whole : phraseAt(words, stems);
}

/** The passage that has the phrase, or else most of the words. A heading counts for more than its text. */
export function bestPassage(passages: Passage[], query: Query): Passage | undefined {
  const { stems } = query;
  function merit(text: string): number {
    const words = wordsIn(text);
    const found = stems.filter((stem) => words.some((word) => isMatch(word, stem))).length;
    return found === stems.length && phraseIn(words, query) >= 0 ? found * 2 : found;
  }
  return passages
    .filter(({ heading, text }) => heading || text)
    .map((passage) => ({ passage, merit: merit(passage.heading?.text ?? "") * 2 + merit(passage.text) }))
    .sort((a, b) => b.merit - a.merit)[0]?.passage;
}

/** HTML for the words around the first match, as they were written, with each match marked. */
function highlight(text: string, query: Query): string {
  const words = wordsIn(text);
  const matches = words.map((word) => query.stems.some((stem) => isMatch(word, stem)));
  const phrase = phraseIn(words, query);
  const first = phrase >= 0 ? phrase : matches.indexOf(true);
  const from = first > WORDS_BEFORE ? (words[first - WORDS_BEFORE]?.start ?? 0) : 0;
  const limit = Math.max(from + SNIPPET_LENGTH, words[first]?.end ?? 0);
  const to = text.length <= limit ? text.length : (words.findLast(({ end }) => end <= limit)?.end ?? limit);

  let [html, at] = [from ? "…" : "", from];
  for (const [index, { start, end }] of words.entries()) {
    if (!matches[index] || start < from || end > to) continue;
    html += `${escapeHtml(text.slice(at, start))}<mark>${escapeHtml(text.slice(start, end))}</mark>`;
    at = end;
  }
  return html + escapeHtml(text.slice(at, to)) + (to < text.length ? "…" : "");
}

/** From the passage's text. Where only its heading or the page's title matches, that leads. */
export function snippetOf(title: string, passage: Passage | undefined, query: Query): string {
  const { heading, text = "" } = passage ?? {};
  const snippets = [text, ...[heading?.text, title].flatMap((lead) => (lead ? `${lead}${text && " — "}${text}` : []))];
  return (
    snippets.map((each) => highlight(each, query)).find((html) => html.includes("<mark>")) ?? highlight(text, query)
  );
}
