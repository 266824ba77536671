import { LRUCache } from "lru-cache";
import type { TextElement } from "../../shared/elements";
import { readPackageFile } from "@/lib/platform/package-file";
import { Typeface } from "./typeface";

export type FontChoice = Pick<TextElement, "font" | "weight" | "italic">;

interface Family {
  /** The end of its package's name and of its files' names. */
  suffix: string;
  script: RegExp;
  /** Each weight of a CJK font takes 5 to 11 MB of memory, so only the regular one is used. */
  oneWeight?: boolean;
}

const LATIN: Family = { suffix: "", script: /[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}]/u };
const FAMILIES: Family[] = [
  LATIN,
  { suffix: "Arabic", script: /\p{scx=Arabic}/u },
  { suffix: "Hebrew", script: /\p{scx=Hebrew}/u },
  { suffix: "Devanagari", script: /\p{scx=Devanagari}/u },
  { suffix: "Thai", script: /\p{scx=Thai}/u },
  { suffix: "SC", script: /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Bopomofo}]/u, oneWeight: true },
  { suffix: "KR", script: /\p{scx=Hangul}/u, oneWeight: true },
];

const WEIGHT_NAMES = ["Thin", "ExtraLight", "Light", "Regular", "Medium", "SemiBold", "Bold", "ExtraBold", "Black"];
const BUILT_IN_KEY = /^NotoSans([A-Za-z]*)_(\w+)$/;

/** Uploaded font files by id. A file's bytes never change. */
export type FontFiles = Record<string, Uint8Array>;

const builtIn = new Map<string, Typeface>();
const opened = new LRUCache<string, Typeface>({ max: 16 });

function keyOf(family: Family, { weight, italic }: FontChoice): string {
  const used = family.oneWeight ? 400 : weight;
  return `NotoSans${family.suffix}_${used}${WEIGHT_NAMES[used / 100 - 1]}${italic && family === LATIN ? "_Italic" : ""}`;
}

function loadBuiltIn(key: string): Typeface {
  const [, suffix, style] = BUILT_IN_KEY.exec(key) ?? [];
  if (!style) throw new Error(`The font ${key} was not loaded.`);
  const name = suffix ? `noto-sans-${suffix.toLowerCase()}` : "noto-sans";
  const typeface = new Typeface(key, readPackageFile(`@expo-google-fonts/${name}/${style}/${key}.ttf`));
  builtIn.set(key, typeface);
  return typeface;
}

/** A design's uploaded fonts, keyed by file id, and the built-in ones, each read when a text first needs it. */
export class FontBook {
  private readonly uploaded = new Map<string, Typeface>();

  constructor(files: FontFiles = {}) {
    for (const [id, bytes] of Object.entries(files)) {
      const typeface = opened.get(id) ?? new Typeface(id, bytes);
      opened.set(id, typeface);
      this.uploaded.set(id, typeface);
    }
  }

  byKey(key: string): Typeface {
    return this.uploaded.get(key) ?? builtIn.get(key) ?? loadBuiltIn(key);
  }

  primary(choice: FontChoice): Typeface {
    return this.byKey(choice.font ?? keyOf(LATIN, choice));
  }

  /** The fonts to try for a character: the chosen one, the one for its script, and then the others. */
  *candidates(character: string, choice: FontChoice): Generator<Typeface> {
    if (choice.font) yield this.byKey(choice.font);
    for (const family of FAMILIES) if (family.script.test(character)) yield this.byKey(keyOf(family, choice));
    for (const family of FAMILIES) yield this.byKey(keyOf(family, choice));
  }
}
