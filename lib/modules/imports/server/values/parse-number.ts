import type { DecimalMark } from "../../shared/read-options";
import { toAsciiDigits } from "./digits";

/** What a text means under each decimal mark, as plain digits. Where the two differ, only its column can tell. */
export interface NumberReadings extends Partial<Record<DecimalMark, string>> {
  /** A currency or percent sign that the number alone would lose. */
  unit?: string;
}

function grammar(mark: string, separator: string): RegExp {
  // The second kind of grouping is India's: 12,34,567.
  const grouped = `[1-9]\\d{0,2}(?:[${separator} ']\\d{3})+|[1-9]\\d?(?:${separator}\\d{2})+${separator}\\d{3}`;
  return new RegExp(`^(\\d*|${grouped})(?:${mark}(\\d*))?(?:[eE]([-+]?\\d{1,3}))?$`);
}

const GRAMMARS = { point: grammar("\\.", ","), comma: grammar(",", "\\.") };
const CURRENCY = "\\p{Sc}|[A-Z]{1,2}\\$|USD|EUR|GBP|CHF|kr\\.?|zł|Kč";
const DRESSED = new RegExp(`^([-+]?) ?(${CURRENCY})? ?([-+]?)([\\d.,][\\d.,' eE+-]*?) ?(${CURRENCY}|%)?(-?)$`, "u");
const MAX_LENGTH = 60;

function reading(body: string, mark: DecimalMark, negative: boolean): string | undefined {
  const [, whole = "", fraction = "", exponent] = GRAMMARS[mark].exec(body) ?? [];
  if (!whole && !fraction) return undefined;
  const digits = whole.replace(/\D/g, "").replace(/^0+/, "") || "0";
  const decimals = fraction.replace(/0+$/, "");
  const size = `${digits}${decimals && `.${decimals}`}${exponent ? `e${exponent}` : ""}`;
  return negative && size !== "0" ? `-${size}` : size;
}

export function readNumber(raw: string): NumberReadings {
  if (/^[1-9]\d*$/.test(raw)) return { point: raw, comma: raw };
  if (raw.length > MAX_LENGTH) return {};
  const text = toAsciiDigits(raw);
  const bracketed = /^\((.+)\)$/.exec(text)?.[1];
  const [, before, prefix, after, body, suffix, trailing] = DRESSED.exec(bracketed ?? text) ?? [];
  const signs = `${bracketed ? "-" : ""}${before}${after}${trailing}`;
  if (!body || signs.length > 1) return {};
  const negative = signs === "-";
  return { point: reading(body, "point", negative), comma: reading(body, "comma", negative), unit: prefix ?? suffix };
}
