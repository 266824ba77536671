/** No 0, 1, O or I, which print alike. Its 32 symbols divide a byte evenly. */
export const CODE_ALPHABET = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
export const DEFAULT_CODE_LENGTH = 12;
export const MAX_CODE_LENGTH = 32;
/** A batch is refused when one guess in fewer than this many would hit a code. */
export const MIN_GUESSES_PER_HIT = 10_000;

// U+30FC is what a Japanese keyboard gives for a hyphen, and a plus is a form-encoded space.
const IGNORED = /[\s\p{Pd}\p{Cf}\p{Cc}\u2212\u30FC+]/gu;
const WELL_FORMED = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_ -]*$/u;

/** A code as it is shown: upper case, with its own hyphens and spaces. */
export function displayCode(text: string): string {
  return text
    .normalize("NFKC")
    .trim()
    .toUpperCase()
    .replace(/\p{Pd}/gu, "-");
}

/** A code's identity: case, spaces, hyphens and full-width characters make no difference to it. */
export function normaliseCode(text: string): string {
  return text.toWellFormed().normalize("NFKC").toUpperCase().replace(IGNORED, "");
}

/** Whether a displayed code can travel in a URL and be typed back. */
export function isWellFormedCode(code: string): boolean {
  return code.length <= MAX_CODE_LENGTH && WELL_FORMED.test(code) && normaliseCode(code) !== "";
}
