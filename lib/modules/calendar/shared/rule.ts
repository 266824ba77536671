import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { dayText, type Moment, parseMoment, timeText } from "./wall";

export const FREQUENCIES = ["SECONDLY", "MINUTELY", "HOURLY", "DAILY", "WEEKLY", "MONTHLY", "YEARLY"] as const;
/** In the order of `Date.getUTCDay`. */
export const WEEKDAYS = ["SU", "MO", "TU", "WE", "TH", "FR", "SA"] as const;
const MAX_COUNT = 2 ** 31;
const MAX_INTERVAL = 100_000;

export type Frequency = (typeof FREQUENCIES)[number];
export type Weekday = (typeof WEEKDAYS)[number];

/** The least and greatest value of each list of numbers. Where negatives count from the end, zero means nothing. */
const RANGES = {
  BYMONTH: [1, 12],
  BYWEEKNO: [-53, 53],
  BYYEARDAY: [-366, 366],
  BYMONTHDAY: [-31, 31],
  BYHOUR: [0, 23],
  BYMINUTE: [0, 59],
  BYSECOND: [0, 59],
  BYSETPOS: [-366, 366],
} as const;

/** An RRULE, under the names of its parts. */
export interface Rule extends Partial<Record<keyof typeof RANGES, number[]>> {
  FREQ: Frequency;
  INTERVAL?: number;
  COUNT?: number;
  UNTIL?: Moment;
  BYDAY?: string[];
  WKST?: Weekday;
}

/** `20260301`, `20260301T090000` or `20260301T090000Z`. Some programs leave the seconds out, or the dashes in. */
export function parseCompact(text: string): Moment | null {
  const extended = text
    .trim()
    .replace(/^(\d{4})(\d\d)(\d\d)(?=T|$)/i, "$1-$2-$3")
    .replace(/T(\d\d)(\d\d)(\d\d)?/i, (_all, hour, minute, second = "00") => `T${hour}:${minute}:${second}`);
  return parseMoment(extended.replace(/(T\d\d:\d\d):60/, "$1:59"));
}

export function compactText({ wall, offset, isDate }: Moment): string {
  const text = isDate ? dayText(wall) : timeText(wall - (offset ?? 0)) + (offset === null ? "" : "Z");
  return text.replace(/[-:]/g, "");
}

function within(text: string, [min, max]: readonly [number, number]): boolean {
  return /^[-+]?\d+$/.test(text) && +text >= min && +text <= max && (min >= 0 || +text !== 0);
}

function readPart(name: string, value: string): unknown {
  const items = [...new Set(value.split(","))];
  if (name === "FREQ") return FREQUENCIES.find((each) => each === value);
  if (name === "WKST") return WEEKDAYS.find((each) => each === value);
  if (name === "UNTIL") return parseCompact(value);
  if (name === "COUNT") return within(value, [1, MAX_COUNT]) && Number(value);
  if (name === "INTERVAL") return within(value, [1, MAX_INTERVAL]) && Number(value);
  if (name === "BYDAY") {
    const isDay = (day: string): boolean =>
      WEEKDAYS.some((each) => day.endsWith(each)) && (day.length === 2 || within(day.slice(0, -2), RANGES.BYWEEKNO));
    return items.every(isDay) && [...new Set(items.map((day) => (parseInt(day) || "") + day.slice(-2)))];
  }
  if (!Object.hasOwn(RANGES, name)) return undefined;
  return items.every((item) => within(item, RANGES[name as keyof typeof RANGES])) && [...new Set(items.map(Number))];
}

/** Refuses with the part that is wrong. */
export function parseRule(text: string): Rule {
  const rule: Record<string, unknown> = {};
  const parts = text
    .toUpperCase()
    .replace(/\s/g, "")
    .replace(/^RRULE:/, "");
  for (const part of parts.split(";")) {
    const [name = "", value] = part.split("=");
    // These say nothing, and real exports hold them.
    if (value === "" || /^(X-.*|RSCALE=GREGORIAN|SKIP=OMIT|COUNT=-1|)$/.test(part)) continue;
    rule[name] = readPart(name, value ?? "");
    if (!rule[name]) throw new AppError("invalid", msg("calendar.errors.rule_part", { part: part.slice(0, 60) }));
  }
  if (!rule.FREQ) throw new AppError("invalid", msg("calendar.errors.rule_frequency"));
  return rule as unknown as Rule;
}

export function ruleText({ FREQ, INTERVAL = 1, UNTIL, ...rest }: Rule): string {
  const parts = { FREQ, ...(INTERVAL > 1 && { INTERVAL }), ...rest, UNTIL: UNTIL && compactText(UNTIL) };
  return Object.entries(parts)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value)}`)
    .join(";");
}

export function weekdayOf(wall: number): Weekday {
  return WEEKDAYS[new Date(wall).getUTCDay()] ?? "MO";
}

/** Which of the month's Tuesdays, say, a day is, and whether it is the last. */
export function placeInMonth(wall: number): { day: number; nth: number; isLast: boolean; isLastDay: boolean } {
  const date = new Date(wall);
  const day = date.getUTCDate();
  const length = new Date(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1, 0)).getUTCDate();
  return { day, nth: Math.ceil(day / 7), isLast: day + 7 > length, isLastDay: day === length };
}
