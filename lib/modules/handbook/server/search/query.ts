import { stemOf, wordsIn } from "./words";

const MAX_WORDS = 12;

/** The words that make a question of a topic, in the languages that the guide is written in. */
const FILLERS = new Set(
  wordsIn(`a an the and or of to in on at by for from with as is are was be am do does did can could should would will
    how what when where which who why i me my we our you your it its this that there if not no have has want need please
    s t don doesn isn
    كيف ما ماذا من متى أين لماذا هل أنا نحن في إلى على عن مع أو أن لا لم هذا هذه هو هي التي الذي يمكن يمكنني أستطيع أريد`).map(
    ({ folded }) => folded,
  ),
);

export interface Query {
  /** What is looked for: each word once, without the fillers unless there is nothing else. */
  stems: string[];
  /** Every word in order, to find them standing together. */
  phrase: string[];
}

export function readQuery(text: string): Query {
  const words = wordsIn(text).map(({ folded }) => folded);
  const telling = words.filter((word) => !FILLERS.has(word));
  const stems = (telling.length ? telling : words).slice(0, MAX_WORDS).map(stemOf);
  return { stems: [...new Set(stems)], phrase: words.slice(0, MAX_WORDS).map(stemOf) };
}
