import {
  DAY,
  dayText,
  type Details,
  instantAt,
  instantText,
  LAST_WALL,
  SECOND,
  type Span,
  timeText,
  wallOf,
  type Zone,
} from "../../schema";
import type { ZoneRef } from "./zones";

/** One occurrence that differs from its series. What it leaves out follows the series. */
export interface Override {
  recurrence_id: string;
  span?: Span;
  details: Partial<Details>;
}

/** When an event happens. A "slot" is a start that it gives: a date, or a wall time in its zone. */
export interface Timing extends ZoneRef {
  all_day: boolean;
  start: string;
  /** The length: days on the calendar, then seconds by the clock. */
  days: number;
  seconds: number;
  rrule: string | null;
  /** No slot of the rule is later. COUNT and UNTIL are settled into it on saving, so reading never counts. */
  rule_end: string | null;
  exdates: string[];
  rdates: string[];
  overrides: Override[];
}

/** An event with all of its occurrences. */
export interface Series {
  details: Details;
  timing: Timing;
}

export const ONCE = { rrule: null, rule_end: null, exdates: [], rdates: [], overrides: [] } satisfies Partial<Timing>;

export function repeats({ rrule, rdates, overrides }: Timing): boolean {
  return rrule !== null || rdates.length > 0 || overrides.length > 0;
}

export function slotText({ all_day }: Pick<Timing, "all_day">, wall: number): string {
  return all_day ? dayText(wall) : timeText(wall);
}

export function lengthOf({ days, seconds }: Pick<Timing, "days" | "seconds">): number {
  return days * DAY + seconds * SECOND;
}

/** The start and the end of a slot's occurrence: instants, or wall times for an all-day event. */
export function edgesAt({ all_day, days, seconds }: Timing, zone: Zone, slot: number): [number, number] {
  if (all_day) return [slot, Math.min(slot + days * DAY, LAST_WALL + DAY)];
  const start = instantAt(zone, slot);
  const end = (days ? instantAt(zone, Math.min(slot + days * DAY, LAST_WALL)) : start) + seconds * SECOND;
  return [start, Math.max(start, Math.min(end, LAST_WALL + DAY))];
}

export function spanOf(all_day: boolean, [start, end]: [number, number]): Span {
  return all_day
    ? { all_day, starts_at: dayText(start), ends_at: dayText(end - DAY) }
    : { all_day, starts_at: instantText(start), ends_at: instantText(end) };
}

export function edgesOf({ all_day, starts_at, ends_at }: Span): [number, number] {
  return [Date.parse(starts_at), Date.parse(ends_at) + (all_day ? DAY : 0)];
}

/** Instants that every occurrence lies between in any zone, for the database to choose by. */
export function boundsOf(timing: Timing): { first_at: Date; last_at: Date | null } {
  const { start, rrule, rule_end, rdates, overrides } = timing;
  const slots = [start, rule_end ?? start, ...rdates, ...overrides.map((each) => each.recurrence_id)].map(wallOf);
  const moved = overrides.flatMap(({ span }) => (span ? edgesOf(span) : []));
  const last = Math.max(Math.max(...slots) + lengthOf(timing), ...moved);
  return {
    first_at: new Date(Math.min(...slots, ...moved) - DAY),
    last_at: rrule && !rule_end ? null : new Date(Math.min(last, LAST_WALL) + 2 * DAY),
  };
}
