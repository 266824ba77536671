import type { DateOrder } from "../../shared/read-options";
import { toAsciiDigits } from "./digits";
import { monthNumber } from "./month-names";

/** The day, as YYYY-MM-DD, that a text means in each order. No time zone is ever applied to it. */
export interface DateReadings extends Partial<Record<DateOrder, string>> {
  /** HH:MM:SS, with any fraction. */
  time?: string;
  /** `Z` or ±HH:MM. */
  offset?: string;
  /** The century was a guess. */
  shortYear?: boolean;
}

/** A two-digit year is at most this far ahead: enough for an expiry date, and birthdays stay in the past. */
export const YEARS_AHEAD = 10;

const TIME =
  /(?:T|,? +)(\d{1,2}):(\d\d)(?::(\d\d)([.,]\d{1,9})?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4}) ?[-/.年년] ?(\d{1,2}) ?[-/.月월] ?(\d{1,2})[.日일]?$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d{1,2})([-/. ]) ?(\d{1,2})\2 ?(\d{4}|\d\d)\.?$/;
const DAY_THEN_NAME =
  /^(?:\p{L}+\.?,? )?(\d{1,2})(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de |of )?(\p{L}+)\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)$/iu;
const NAME_THEN_DAY = /^(?:\p{L}+\.?,? )?(\p{L}+)\.?[-/ ](\d{1,2})(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)$/iu;
const MAX_LENGTH = 60;

const pad = (value: number, length = 2): string => String(value).padStart(length, "0");

function fullYear(year: string): number {
  if (year.length === 4) return Number(year);
  const latest = new Date().getUTCFullYear() + YEARS_AHEAD;
  return latest - ((latest - Number(year)) % 100);
}

function isoDay(yearText: string, month: number | undefined, day: number): string | undefined {
  const year = fullYear(yearText);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][(month ?? 0) - 1];
  return month && days && year > 0 && day >= 1 && day <= days ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : undefined;
}

function certain(year = "", month: number | undefined, day = ""): DateReadings {
  const date = isoDay(year, month, Number(day));
  return { dmy: date, mdy: date, shortYear: year.length === 2 };
}

function readDay(text: string): DateReadings {
  let match = YEAR_FIRST.exec(text) ?? COMPACT.exec(text);
  if (match) return certain(match[1], Number(match[2]), match[3]);
  if ((match = YEAR_LAST.exec(text))) {
    const [first, second, year = ""] = [Number(match[1]), Number(match[3]), match[4]];
    return { dmy: isoDay(year, second, first), mdy: isoDay(year, first, second), shortYear: year.length === 2 };
  }
  if ((match = NAME_THEN_DAY.exec(text))) return certain(match[3], monthNumber(match[1] ?? ""), match[2]);
  if ((match = DAY_THEN_NAME.exec(text))) return certain(match[3], monthNumber(match[2] ?? ""), match[1]);
  return {};
}

function readTime([, hours, minutes, seconds = "00", fraction = "", half, zone]: RegExpExecArray):
  DateReadings | undefined {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const offset = zone && (/^[a-z]/i.test(zone) ? "Z" : `${zone.slice(0, 3)}:${zone.slice(3).replace(":", "") || "00"}`);
  return { time: `${pad(hour)}:${minutes}:${seconds}${fraction.replace(",", ".")}`, offset };
}

export function readDate(raw: string): DateReadings {
  if (raw.length > MAX_LENGTH) return {};
  const text = toAsciiDigits(raw);
  const clock = text.includes(":") ? TIME.exec(text) : null;
  if (!clock) return readDay(text);
  const time = readTime(clock);
  return time ? { ...readDay(text.slice(0, clock.index)), ...time } : {};
}
