/** Scripts that are written without spaces are searched by the character. */
const UNSPACED = "[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}]";
const WORD = new RegExp(`${UNSPACED}|(?:(?!${UNSPACED})[\\p{L}\\p{N}\\p{M}])+`, "gu");

/** Letters that people type for one another, and that have no accent to take off. */
const ALIKE: Record<string, string> = {
  ...{ ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ" },
  ...{ ٱ: "ا", ى: "ي", ی: "ي", ک: "ك", ة: "ه", ـ: "" },
};
const ARABIC_DIGIT = /[٠-٩۰-۹]/g;
const ARABIC_ARTICLE = /^[وف]?(?:[بك]?ال|لل)(?=.{3})/;
const ARABIC_PARTICLE = /^[وفبل](?=.{3})/;
const ENDING = /(?<=.{3})(?:ات|ه|(?<![su])s)$|(?<=.{4})(?:ing|ed)$/;

export interface Word {
  /** As it is compared. */
  folded: string;
  start: number;
  end: number;
}

/** Without case, accents, Arabic vowel marks or the hamza on a letter. */
function fold(word: string): string {
  if (/^\w+$/.test(word)) return word.toLowerCase();
  const plain = word
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
  return plain
    .replace(/[^a-z0-9]/gu, (letter) => ALIKE[letter] ?? letter)
    .replace(ARABIC_DIGIT, (digit) => String(digit.charCodeAt(0) % 16));
}

export function wordsIn(text: string): Word[] {
  return [...text.matchAll(WORD)]
    .map(({ 0: word, index }) => ({ folded: fold(word), start: index, end: index + word.length }))
    .filter(({ folded }) => folded);
}

/** What a typed word looks for at the start of a page's words: "cards" finds "card", "printing" finds "print", and البطاقات finds بطاقة. */
export function stemOf(folded: string): string {
  return folded.replace(ARABIC_ARTICLE, "").replace(ENDING, "");
}

/** The spellings that a page's word is found by, since Arabic joins "the", "and" and "with" to it. */
export function formsOf(folded: string): string[] {
  return [...new Set([folded, folded.replace(ARABIC_ARTICLE, ""), folded.replace(ARABIC_PARTICLE, "")])];
}

export function isMatch({ folded }: Word, stem: string): boolean {
  return folded.includes(stem) && formsOf(folded).some((form) => form.startsWith(stem));
}

/** Where the stems first follow one another, or -1. */
export function phraseAt(words: Word[], stems: string[]): number {
  return words.findIndex((_, at) =>
    stems.every((stem, offset) => {
      const word = words[at + offset];
      return word !== undefined && isMatch(word, stem);
    }),
  );
}

/** The same test for folded words with spaces between them, which is how whole pages are kept. */
export function phrasePattern(stems: string[]): RegExp {
  const words = stems.map((stem) => `(?:[وف]?(?:[بك]?ال|لل)|[وفبل])?${stem}`);
  return new RegExp(`(?:^| )${words.join("\\S* ")}`, "m");
}
