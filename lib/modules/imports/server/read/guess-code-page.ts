import chardet from "chardet";
import iconv from "iconv-lite";

/** The earlier wins a tie. */
const LATIN_PAGES = [
  "windows-1252",
  "windows-1250",
  "windows-1254",
  "iso-8859-2",
  "windows-1257",
  "macintosh",
  "cp850",
];

/** By chardet's name. Where it reports an ISO page, the Windows page with the same letters is what Excel saved. */
const OTHER_PAGES: Record<string, string> = {
  "windows-1251": "windows-1251",
  "KOI8-R": "koi8-r",
  "windows-1253": "windows-1253",
  "ISO-8859-7": "windows-1253",
  "windows-1255": "windows-1255",
  "ISO-8859-8": "windows-1255",
  "windows-1256": "windows-1256",
  "windows-874": "windows-874",
  Shift_JIS: "shift_jis",
  "EUC-JP": "euc-jp",
  "EUC-KR": "euc-kr",
  GB18030: "gb18030",
  Big5: "big5",
};

/** The accented letters of one language each. A word that needs two of them was decoded wrongly. */
const ALPHABETS = [
  "àâæçéèêëîïôœùûüÿ",
  "äöüßé",
  "áéíóúñüªº",
  "áàâãçéêíóôõúªº",
  "àèéìíòóùúïç",
  "åæøäöé",
  "ąćęłńóśźż",
  "áäčďéěíĺľňóôŕřšťúůýž",
  "áéíóöőúüű",
  "ăâîşţ",
  "čćđšž",
  "âçğıİîöşûü",
  "ąčęėįšųūžāēģīķļņ",
  "äöõüšž",
];
const ICELANDIC = "áðéíóúýþæö";
const SCRIPTS = ["Latin", "Cyrillic", "Greek", "Hebrew", "Arabic", "Thai", "Hangul"].map(
  (script) => new RegExp(`\\p{Script=${script}}`, "u"),
);
const EVERYDAY_SYMBOLS = /^[€£¥©®°§±½¼¾²³µ×«»“”„‘’–—…•·¿¡™\u00A0]+$/;

function wordsOf(text: string): string[] {
  return text.match(/[A-Za-z\u0080-\uFFFF]+/g)?.filter((word) => /[\u0080-\uFFFF]/.test(word)) ?? [];
}

/** How unlike writing a decoded word is. */
function oddness(word: string): number {
  if (/[\uFFFD\p{Cc}\p{Co}\uFF61-\uFF9F]/u.test(word)) return 5;
  if (EVERYDAY_SYMBOLS.test(word.replace(/^[A-Za-z]|[A-Za-z]$/, ""))) return 0;
  const core = word.replace(/^[«“„‘¿¡\u00A0]+|[»”“’…®™\u00A0]+$/g, "");
  const parts = core.split(/(?<=\p{L})[’–—\u00A0\u3000・](?=\p{L})/u);
  // An apostrophe is rarer inside a word than the letter that other pages keep in its place.
  if (parts.length > 1)
    return parts.reduce((sum, part) => sum + oddness(part), /\p{Ll}[’–—]\p{Ll}{2}/u.test(core) ? 0.5 : 0);
  if (/[^\p{L}\p{M}]/u.test(core)) return 3;
  if (/\p{Ll}(?![A-Z])\p{Lu}|^\p{Lu}{2}\p{Ll}|^(?![a-z])\p{Ll}\p{Lu}/u.test(core)) return 2;
  if (SCRIPTS.filter((script) => script.test(core)).length > 1) return 2;
  if (/[A-Za-z]/.test(core) && /\p{Script=Han}/u.test(core)) return 2;
  // Hebrew read as Greek or Cyrillic gives lower-case words without the accent or the vowel that those would have.
  if (/^[α-ωΰΐ]{3,}$|^[бвгджзклмнпрстфхцчшщъь]{3,}$|^[ъьы]/.test(core)) return 1;
  const accented = [...core.replace(/[A-Za-z]|\P{Script=Latin}/gu, "")];
  const within = (alphabet: string): boolean =>
    accented.every((letter) => alphabet.includes(letter) || alphabet.includes(letter.toLowerCase()));
  if (accented.length > 1 && accented.length === core.length) return 2;
  return ALPHABETS.some(within) ? 0 : within(ICELANDIC) ? 0.25 : 1;
}

/**
 * The likeliest legacy code page for a sample that is not UTF-8. Statistics alone go wrong on a short list of
 * names, so each candidate is judged by whether its words look like writing, and chardet only orders them.
 */
export function guessCodePage(sample: Buffer): string {
  const words = sample.toString("latin1").match(/[@-~\x80-\xFF]+/g) ?? [];
  const foreign = words.filter((word) => /[\x80-\xFF]/.test(word)).join(" ");
  const ranked = chardet
    .analyse(Buffer.from(` ${foreign} `.repeat(4), "latin1"))
    .flatMap(({ name }) => OTHER_PAGES[name] ?? []);
  const scored = [...new Set([...LATIN_PAGES, ...ranked, ...Object.values(OTHER_PAGES)])].map((page) => ({
    page,
    score: wordsOf(iconv.decode(sample, page)).reduce((sum, word) => sum + oddness(word), 0),
  }));
  return scored.reduce((best, next) => (next.score < best.score ? next : best)).page;
}
