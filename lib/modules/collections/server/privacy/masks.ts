import type { Privacy } from "../../schema";
import { codeMasks } from "./extensions";

export const HIDDEN = "***";
/** Segmenting is slow on long texts, and a row of stars gains nothing from being longer. */
const MAX_MASKED_LENGTH = 500;

const segmenter = new Intl.Segmenter("und", { granularity: "grapheme" });

function graphemesOf(text: string): string[] {
  return /^[ -~]*$/.test(text) ? [...text] : Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function countTelling(graphemes: string[]): number {
  return graphemes.filter((grapheme) => !/^[\s()./+-]$/.test(grapheme)).length;
}

/** Keeps the ends, but gives up as much of them as it takes to hide half of a short text, or four of a longer one. */
function keep(graphemes: string[], first: number, last: number): string {
  const telling = countTelling(graphemes);
  const needed = Math.max(2, Math.min(4, Math.ceil(telling / 2)));
  const hidden = () => graphemes.slice(first, Math.max(first, graphemes.length - last));
  while (first + last > 0 && countTelling(hidden()) < needed) {
    if (first > last) first--;
    else last--;
  }
  return graphemes
    .map((grapheme, index) => (index < first || index >= graphemes.length - last ? grapheme : "*"))
    .join("");
}

type Strategy = (graphemes: string[], privacy: Privacy) => string;

const generic = (all: string[]): string => (all.length <= 3 ? keep(all, 0, 0) : keep(all, 1, 1));

const strategies: Record<string, Strategy> = {
  generic,
  email(all) {
    const at = all.indexOf("@");
    if (at < 0 || at !== all.lastIndexOf("@")) return generic(all);
    return keep(all.slice(0, at), 1, 1) + all.slice(at).join("");
  },
  phone: (all) => keep(all, all.length <= 4 ? 0 : all.length <= 8 ? 2 : 4, all.length <= 8 ? 0 : 4),
  nik: (all) => (all.length === 16 ? keep(all, 4, 4) : generic(all)),
  full_name: (all) => all.join("").replace(/\S+/g, (word) => keep(graphemesOf(word), 2, 0)),
  api_key: (all) => (all.length <= 6 ? keep(all, 0, 0) : keep(all, 3, 3)),
  address: (all) => keep(all, all.length <= 10 ? 0 : 10, 0),
  currency: () => HIDDEN,
  custom: (all, { keep_first = 0, keep_last = 0 }) => keep(all, keep_first, keep_last),
  ...codeMasks,
};

export const maskNames = Object.keys(strategies);

/** A mask that is not known is the generic one. */
export function maskText(text: string, privacy: Privacy): string {
  const strategy = privacy.mask && Object.hasOwn(strategies, privacy.mask) ? strategies[privacy.mask] : undefined;
  const masked = (strategy ?? generic)(graphemesOf(text.slice(0, MAX_MASKED_LENGTH).toWellFormed()), privacy);
  return masked.includes("*") ? masked : HIDDEN;
}
