import { Temporal } from "temporal-polyfill";

export type Edge = "start" | "end";

const MOMENT = /^[1-9]\d{3}-\d\d-\d\d(?<time>[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?<offset>Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/**
 * One end of a campaign's window. Without an offset it is a time in the workspace's zone, and a bare date is
 * that day's first or last millisecond. Null when the text is no date.
 */
export function toInstant(text: string, timeZone: string, edge: Edge): Date | null {
  const match = MOMENT.exec(text);
  if (!match) return null;
  try {
    if (match.groups?.offset) return bounded(Temporal.Instant.from(text).epochMilliseconds);
    if (match.groups?.time)
      return bounded(Temporal.PlainDateTime.from(text).toZonedDateTime(timeZone).epochMilliseconds);
    const day = Temporal.PlainDate.from(text);
    if (edge === "start") return bounded(day.toZonedDateTime(timeZone).epochMilliseconds);
    return bounded(day.add({ days: 1 }).toZonedDateTime(timeZone).epochMilliseconds - 1);
  } catch {
    return null;
  }
}

/** "Until 9999-12-31" must stay a four-digit year in every zone. */
function bounded(milliseconds: number): Date {
  return new Date(Math.min(milliseconds, Date.UTC(9999, 11, 31)));
}

/** The shortest text that `toInstant` reads back as this instant: a bare date for a whole day. */
export function toWallClock(instant: string, timeZone: string, edge: Edge): string {
  const local = Temporal.Instant.from(instant).toZonedDateTimeISO(timeZone).toPlainDateTime();
  const day = local.toPlainDate().toString();
  if (toInstant(day, timeZone, edge)?.getTime() === Date.parse(instant)) return day;
  return local.toString({ smallestUnit: local.second ? "second" : "minute" });
}
