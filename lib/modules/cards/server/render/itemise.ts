import bidiFactory from "bidi-js";
import type { FontBook, FontChoice } from "./fonts";
import type { Typeface } from "./typeface";

/** A stretch of a paragraph with one font, one script and one bidirectional level (odd is right to left). */
export interface Item {
  start: number;
  end: number;
  typeface: Typeface;
  level: number;
}

export interface Paragraph {
  text: string;
  rightToLeft: boolean;
  items: Item[];
}

const bidi = bidiFactory();

// A character with its marks and joiners, which must all come from one font.
const UNIT = /.[\p{M}\p{Default_Ignorable_Code_Point}]*/gsu;
const IGNORABLE = /\p{Default_Ignorable_Code_Point}/u;
const PLAIN = /^[ -~\u00c0-\u024f]*$/;
// HarfBuzz shapes a run by its first script, so those that one uploaded font may hold together are kept apart.
const SCRIPTS = ["Latin", "Arabic", "Hebrew", "Devanagari", "Bengali", "Gurmukhi", "Gujarati", "Tamil", "Telugu"]
  .concat("Kannada", "Malayalam", "Sinhala", "Thai", "Lao", "Khmer", "Myanmar", "Tibetan", "Hangul")
  .map((name) => new RegExp(`^\\p{sc=${name}}`, "u"));

function covers(typeface: Typeface, unit: string): boolean {
  for (const character of unit) {
    if (!typeface.glyphFor(character.codePointAt(0) ?? 0) && !IGNORABLE.test(character)) return false;
  }
  return true;
}

function typefaceFor(unit: string, fonts: FontBook, choice: FontChoice): Typeface {
  const [base = ""] = unit;
  for (const wanted of new Set([unit, base])) {
    for (const typeface of fonts.candidates(base, choice)) if (covers(typeface, wanted)) return typeface;
  }
  return fonts.primary(choice);
}

export function itemise(text: string, fonts: FontBook, choice: FontChoice): Paragraph {
  const primary = fonts.primary(choice);
  if (PLAIN.test(text) && covers(primary, text)) {
    return { text, rightToLeft: false, items: [{ start: 0, end: text.length, typeface: primary, level: 0 }] };
  }
  const { levels, paragraphs } = bidi.getEmbeddingLevels(text);
  const items: Item[] = [];
  let script = -1;
  for (const { 0: unit, index: start } of text.matchAll(UNIT)) {
    const last = items.at(-1);
    const typeface =
      unit === " " && last && covers(last.typeface, unit) ? last.typeface : typefaceFor(unit, fonts, choice);
    const level = levels[start] ?? 0;
    const own = SCRIPTS.findIndex((pattern) => pattern.test(unit));
    const sameScript = own < 0 || script < 0 || own === script;
    const end = start + unit.length;
    if (last?.typeface === typeface && last.level === level && sameScript) last.end = end;
    else items.push({ start, end, typeface, level });
    if (own >= 0) script = own;
  }
  return { text, rightToLeft: paragraphs[0]?.level === 1, items };
}

/** Rule L2 of the bidirectional algorithm, applied to one line's items. */
export function inVisualOrder(items: Item[]): Item[] {
  const ordered = [...items];
  for (let level = Math.max(0, ...items.map((item) => item.level)); level > 0; level--) {
    for (let start = 0; start < ordered.length; start++) {
      let end = start;
      while ((ordered[end]?.level ?? -1) >= level) end++;
      ordered.splice(start, end - start, ...ordered.slice(start, end).reverse());
      start = end;
    }
  }
  return ordered;
}
