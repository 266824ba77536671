import { AppError, invalidField, isAppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import {
  DAY,
  type EventChanges,
  FIRST_WALL,
  HOUR,
  instantAt,
  instantOf,
  LAST_WALL,
  MAX_EXCEPTIONS,
  type Moment,
  parseMoment,
  parseRule,
  SECOND,
  startOfDay,
  wallIn,
  type Zone,
} from "../../schema";
import { slotsOn } from "./expand";
import { ONCE, slotText, type Timing } from "./series";
import { settleRule } from "./settle-rule";
import { zoneOf, type ZoneRef } from "./zones";

export type TimingInput = Pick<EventChanges, "ends_at" | "all_day" | "rrule" | "exdates" | "rdates"> & {
  starts_at: string;
};

export const UTC: ZoneRef = { time_zone: "UTC", observances: null };

export function momentOf(text: string): Moment {
  const moment = parseMoment(text);
  if (moment && moment.wall >= FIRST_WALL && moment.wall <= LAST_WALL) return moment;
  throw new AppError("invalid", msg("calendar.errors.moment"));
}

/** The slots that a date or time names in a series. */
export function slotsNamed(timing: Timing, moment: Moment): string[] {
  if (timing.all_day) return [slotText(timing, startOfDay(moment.wall))];
  const walls = moment.isDate ? slotsOn(timing, moment.wall) : [wallIn(moment, zoneOf(timing))];
  return walls.map((wall) => slotText(timing, wall));
}

export function sortedSlots(slots: string[]): string[] {
  const sorted = [...new Set(slots)].sort();
  if (sorted.length <= MAX_EXCEPTIONS) return sorted;
  throw new AppError("invalid", msg("calendar.errors.too_many_exceptions", { max: MAX_EXCEPTIONS }));
}

/** Problems with the rule are shown beside it. */
export function withRule(timing: Timing, rrule: string | null | undefined): Timing {
  try {
    return { ...timing, ...(rrule ? settleRule(parseRule(rrule), timing) : { rrule: null, rule_end: null }) };
  } catch (error) {
    throw isAppError(error) ? invalidField("rrule", error.reason) : error;
  }
}

export function withDates(timing: Timing, { exdates, rdates }: Pick<TimingInput, "exdates" | "rdates">): Timing {
  const read = (texts: string[]): string[] => sortedSlots(texts.flatMap((text) => slotsNamed(timing, momentOf(text))));
  return { ...timing, ...(exdates && { exdates: read(exdates) }), ...(rdates && { rdates: read(rdates) }) };
}

function lengthBetween(start: Moment, end: Moment | null, all_day: boolean, zone: Zone): number {
  if (all_day) return (end ? startOfDay(end.wall) - startOfDay(start.wall) : 0) + DAY;
  if (!end) return HOUR;
  // A bare date as the end means the end of that day.
  return instantOf(end.isDate ? { ...end, wall: end.wall + DAY } : end, zone) - instantOf(start, zone);
}

/** A timing from what a person, a program or a provider says. Without an end it lasts an hour, or its one day. */
export function buildTiming(input: TimingInput, ref: ZoneRef): Timing {
  const start = momentOf(input.starts_at);
  const all_day = input.all_day ?? start.isDate;
  const zone = zoneOf(ref);
  const length = lengthBetween(start, input.ends_at ? momentOf(input.ends_at) : null, all_day, zone);
  if (length < (all_day ? DAY : 0)) throw invalidField("ends_at", msg("calendar.errors.ends_before_start"));
  const wall = all_day ? startOfDay(start.wall) : wallIn(start, zone);
  // The second 01:30 of an autumn night has no wall time of its own.
  if (!all_day && !input.rrule && instantAt(zone, wall) !== instantOf(start, zone)) {
    return buildTiming({ ...input, ends_at: new Date(instantOf(start, zone) + length).toISOString() }, UTC);
  }
  const once: Timing = {
    ...ONCE,
    time_zone: ref.time_zone,
    observances: ref.observances,
    all_day,
    start: slotText({ all_day }, wall),
    days: all_day ? length / DAY : 0,
    seconds: all_day ? 0 : length / SECOND,
  };
  return withDates(withRule(once, input.rrule), input);
}
