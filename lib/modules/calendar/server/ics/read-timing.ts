import { AppError } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import {
  DAY,
  FIRST_WALL,
  instantAt,
  instantOf,
  LAST_WALL,
  MAX_EXCEPTIONS,
  type Moment,
  parseCompact,
  parseRule,
  type Rule,
  SECOND,
  startOfDay,
  wallAt,
  wallOf,
} from "../../schema";
import { slotsNamed, sortedSlots, UTC } from "../recurrence/build-timing";
import { edgesAt, lengthOf, ONCE, type Override, slotText, spanOf, type Timing } from "../recurrence/series";
import { settleRule } from "../recurrence/settle-rule";
import { zoneOf, type ZoneRef } from "../recurrence/zones";
import { allOf, type Component, firstOf, textOf } from "./components";
import type { Property } from "./lines";

export interface TimingSource {
  zoneNamed(tzid: string): ZoneRef | null;
  /** For times in no zone: the file's own if it names one, and otherwise the workspace's. */
  floating: ZoneRef;
  /** The zone that the file was written in, if it can be told. */
  home: ZoneRef | null;
  warn(message: Message): void;
}

/** A date or time as written, with the zone that its TZID or Z names. */
interface Stamp extends Moment {
  ref: ZoneRef | null;
}

type Length = Pick<Timing, "days" | "seconds">;

const DURATION = /^([-+])?P(?=.*\d)(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i;

function unreadable(name: string, value: string): AppError {
  const values = { property: name.toUpperCase(), value: value.slice(0, 60).toWellFormed() };
  return new AppError("invalid", msg("calendar.import.bad_value", values));
}

export function readStamp({ name, params, type, value }: Property, source: TimingSource, text = value): Stamp {
  const moment = parseCompact(type === "date" ? text.trim().replace(/T0{6}Z?$/i, "") : text);
  if (!moment || moment.wall < FIRST_WALL || moment.wall > LAST_WALL + 2 * DAY) throw unreadable(name, text);
  const tzid = moment.offset === null && !moment.isDate ? params.tzid : undefined;
  const ref = tzid ? source.zoneNamed(tzid) : null;
  if (tzid && !ref) {
    const values = { zone: tzid.slice(0, 100).toWellFormed(), assumed: source.floating.time_zone };
    source.warn(msg("calendar.import.unknown_zone", values));
  }
  return { ...moment, wall: Math.min(moment.wall, LAST_WALL), ref: moment.offset === null ? ref : UTC };
}

/** The stamp as a moment in a series. One in no zone is in the series' own. */
function momentIn(timing: Timing, stamp: Stamp, { home }: TimingSource): Moment {
  if (timing.all_day) return stamp.offset === null ? stamp : dayMeant(stamp, home);
  if (!stamp.ref || stamp.ref.time_zone === timing.time_zone) return stamp;
  return { ...stamp, wall: instantOf(stamp, zoneOf(stamp.ref)), offset: 0 };
}

/** Exchange and Google give an all-day series' dates as the UTC time of a local day's first or last second. */
function dayMeant(moment: Moment, home: ZoneRef | null): Moment {
  const local = home ? wallAt(zoneOf(home), moment.wall - (moment.offset ?? 0)) : moment.wall;
  const isEdge = [0, DAY - SECOND].includes(local - startOfDay(local));
  return { wall: startOfDay(isEdge ? local : moment.wall), offset: null, isDate: true };
}

export function slotsOf(timing: Timing, stamp: Stamp, source: TimingSource): string[] {
  return slotsNamed(timing, momentIn(timing, stamp, source));
}

function readDuration(text: string): Length {
  const match = DURATION.exec(text.trim());
  const [weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = (match ?? []).slice(2).map((part) => +(part ?? 0));
  const sign = match?.[1] === "-" ? -1 : 1;
  const length = { days: sign * (7 * weeks + days), seconds: sign * (3600 * hours + 60 * minutes + seconds) };
  if (!match || lengthOf(length) > LAST_WALL - FIRST_WALL) throw unreadable("duration", text);
  return length;
}

function lengthUntil(start: Stamp, end: Stamp, all_day: boolean, ref: ZoneRef): Length {
  if (all_day) return { days: Math.ceil((end.wall - startOfDay(start.wall)) / DAY), seconds: 0 };
  return { days: 0, seconds: (instantOf(end, zoneOf(end.ref ?? ref)) - instantOf(start, zoneOf(ref))) / SECOND };
}

/** One VEVENT's own times. `series` lends its zone and length to a changed occurrence that states none. */
export function readTimes(event: Component, source: TimingSource, series?: Timing): Timing {
  if (event.broken) throw unreadable(event.broken, "");
  const begins = firstOf(event, "dtstart") ?? firstOf(event, "recurrence-id");
  if (!begins) throw new AppError("invalid", msg("calendar.import.no_start"));
  const start = readStamp(begins, source);
  const isMarkedAllDay = textOf(event, "x-microsoft-cdo-alldayevent") === "TRUE" && start.wall % DAY === 0;
  const all_day = start.isDate || isMarkedAllDay;
  let ref = start.ref ?? series ?? source.floating;

  const [ends, duration] = [firstOf(event, "dtend"), firstOf(event, "duration")];
  let length: Length = series?.all_day === all_day ? series : { days: 0, seconds: 0 };
  if (ends) length = lengthUntil(start, readStamp(ends, source), all_day, ref);
  else if (duration) length = readDuration(duration.value);
  if (lengthOf(length) < 0) throw new AppError("invalid", msg("calendar.errors.ends_before_start"));
  if (all_day) length = { days: Math.max(1, Math.ceil(lengthOf(length) / DAY)), seconds: 0 };

  let wall = all_day ? startOfDay(start.wall) : start.wall - (start.offset ?? 0);
  // A single event in UTC is edited on local clocks. A series in UTC must stay there, or its times would change.
  if (!all_day && start.offset !== null && !firstOf(event, "rrule") && !length.days) {
    const zone = zoneOf(source.floating);
    if (instantAt(zone, wallAt(zone, wall)) === wall) [ref, wall] = [source.floating, wallAt(zone, wall)];
  }
  const { time_zone, observances } = all_day && ref.observances ? UTC : ref;
  const { days, seconds } = length;
  return { ...ONCE, time_zone, observances, all_day, start: slotText({ all_day }, wall), days, seconds };
}

function readRule(text: string, { all_day }: Timing, { home }: TimingSource): Rule {
  const rule = parseRule(text);
  const isInstant = rule.UNTIL?.offset != null && rule.UNTIL.wall < LAST_WALL;
  return all_day && rule.UNTIL && isInstant ? { ...rule, UNTIL: dayMeant(rule.UNTIL, home) } : rule;
}

/** The times, with the rule and the dates that are added and left out. */
export async function readTiming(
  event: Component,
  source: TimingSource,
  breathe: () => Promise<void>,
): Promise<Timing> {
  let timing = readTimes(event, source);
  const [rule, ...moreRules] = allOf(event, "rrule");
  if (moreRules.some(({ value }) => value !== rule?.value) || firstOf(event, "exrule"))
    source.warn(msg("calendar.import.more_rules"));
  if (rule) timing = { ...timing, ...settleRule(readRule(rule.value, timing, source), timing) };

  const overrides: Override[] = [];
  async function readDates(name: string): Promise<string[]> {
    const listed = new Map<string, { property: Property; text: string }>();
    for (const property of allOf(event, name)) {
      await breathe();
      for (const text of property.value.split(",", MAX_EXCEPTIONS + 1))
        if (text.trim()) listed.set(`${text} ${property.params.tzid}`, { property, text });
      if (listed.size > MAX_EXCEPTIONS) break;
    }
    sortedSlots([...listed.keys()]);
    const slots = new Set<string>();
    for (const { property, text } of listed.values()) {
      await breathe();
      const [begins = "", ends] = text.split("/");
      const start = readStamp(property, source, begins);
      const named = slotsOf(timing, start, source);
      for (const slot of named) slots.add(slot);
      if (slots.size > MAX_EXCEPTIONS) break;
      if (!ends || timing.all_day || !named[0] || name !== "rdate") continue;
      const length = /P/i.test(ends)
        ? readDuration(ends)
        : lengthUntil(start, readStamp(property, source, ends), false, start.ref ?? timing);
      const span = spanOf(false, edgesAt({ ...timing, ...length }, zoneOf(timing), wallOf(named[0])));
      overrides.push({ recurrence_id: named[0], span, details: {} });
    }
    return sortedSlots([...slots]);
  }
  return { ...timing, exdates: await readDates("exdate"), rdates: await readDates("rdate"), overrides };
}
