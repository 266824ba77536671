/** The zero of each set of digits that keyboards type: Arabic, Persian, Devanagari, Bengali, Thai, full width. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];
const SIGNS: Record<string, string> = {
  "−": "-",
  "–": "-",
  "٫": ".",
  "٬": ",",
  "．": ".",
  "，": ",",
  "／": "/",
  "’": "'",
};

/** Spells digits, signs and spaces in ASCII, and drops direction marks. */
export function toAsciiDigits(text: string): string {
  return text.replace(/[^ -~]/g, (character) => {
    const code = character.charCodeAt(0);
    const zero = ZEROS.find((first) => code >= first && code < first + 10);
    if (zero) return String(code - zero);
    if (/[\u200E\u200F\u061C]/.test(character)) return "";
    return /\s/.test(character) ? " " : (SIGNS[character] ?? character);
  });
}
