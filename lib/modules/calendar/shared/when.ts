import { place } from "./layout";
import type { Span } from "./occurrence";
import { DAY } from "./wall";

const STYLES = {
  time: { hour: "numeric", minute: "2-digit" },
  hour: { hour: "numeric" },
  number: { day: "numeric" },
  weekday: { weekday: "short" },
  weekday_long: { weekday: "long" },
  month: { month: "long", year: "numeric" },
  day_month: { day: "numeric", month: "long" },
  day: { weekday: "long", day: "numeric", month: "long" },
  date: { day: "numeric", month: "short", year: "numeric" },
  full_date: { weekday: "short", day: "numeric", month: "short", year: "numeric" },
  full_time: { weekday: "short", day: "numeric", month: "short", year: "numeric", hour: "numeric", minute: "2-digit" },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const formats = new Map<string, Intl.DateTimeFormat>();

/** Formats wall times, so nothing moves with the reader's own zone. */
export function wallFormat(locale: string, style: keyof typeof STYLES): Intl.DateTimeFormat {
  const key = `${locale} ${style}`;
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(locale, { ...STYLES[style], calendar: "gregory", timeZone: "UTC" });
  formats.set(key, format);
  return format;
}

/** Such as "Tue, Mar 10, 2026, 9:00 – 10:30 AM". */
export function formatWhen(span: Span, locale: string, timeZone: string): string {
  const { start, end } = place(span, timeZone);
  if (span.all_day) return wallFormat(locale, "full_date").formatRange(start, end - DAY);
  return wallFormat(locale, "full_time").formatRange(start, end);
}
