import { LRUCache } from "lru-cache";
import { Temporal } from "temporal-polyfill";
import { compactText, namedZone, placeInMonth, timeText, wallOf, weekdayOf } from "../../schema";
import type { Observance, ZoneRef } from "../recurrence/zones";
import { escapeText, writeLine } from "./lines";

/** Long enough that a rule which holds so far is the zone's standing rule. */
const YEARS_AHEAD = 12;

/** Changes in following years that one yearly rule gives. */
interface Run {
  key: string;
  from: number;
  to: number;
  walls: number[];
  /** Those of "second" and "last", say, that fit them all. */
  ordinals: number[];
}

const worked = new LRUCache<string, Observance[]>({ max: 200 });

function yearOf(wall: number | undefined): number {
  return new Date(wall ?? 0).getUTCFullYear();
}

function runsOf(name: string, since: number, lastYear: number): Run[] {
  const zone = namedZone(name);
  const runs: Run[] = [];
  let at = Temporal.Instant.fromEpochMilliseconds(since).toZonedDateTimeISO(name).getTimeZoneTransition("next");
  for (; at && at.year <= lastYear; at = at.getTimeZoneTransition("next")) {
    const [from, to] = [zone.offsetAt(at.epochMilliseconds - 1), zone.offsetAt(at.epochMilliseconds)];
    const wall = at.epochMilliseconds + from;
    const { nth, isLast } = placeInMonth(wall);
    const ordinals = isLast ? [-1, nth] : [nth];
    const key = [from, to, new Date(wall).getUTCMonth(), weekdayOf(wall), timeText(wall).slice(10)].join();
    const run = runs.findLast((each) => each.key === key && yearOf(each.walls.at(-1)) === yearOf(wall) - 1);
    const shared = run?.ordinals.filter((each) => ordinals.includes(each)) ?? [];
    if (run && shared.length) Object.assign(run, { ordinals: shared, walls: [...run.walls, wall] });
    else runs.push({ key, from, to, walls: [wall], ordinals });
  }
  return runs;
}

/** An IANA zone's changes from a year on, as yearly rules where it has them: Outlook reads nothing else. */
function observancesOf(name: string, firstYear: number): Observance[] {
  const since = Date.UTC(firstYear, 0, 1);
  const lastYear = Math.max(firstYear, new Date().getUTCFullYear()) + YEARS_AHEAD;
  const changes = runsOf(name, since, lastYear).map(({ from, to, walls, ordinals }): Observance => {
    const [first = 0, last = 0] = [walls[0], walls.at(-1)];
    const until = yearOf(last) < lastYear ? `;UNTIL=${compactText({ wall: last, offset: from, isDate: false })}` : "";
    const rule = `FREQ=YEARLY;BYMONTH=${new Date(first).getUTCMonth() + 1};BYDAY=${ordinals[0]}${weekdayOf(first)}`;
    return {
      daylight: to > from,
      start: timeText(first),
      from,
      to,
      rrule: first < last ? rule + until : null,
      rdates: [],
    };
  });
  const offset = namedZone(name).offsetAt(since);
  const daylight = changes[0] ? !changes[0].daylight : false;
  return [{ daylight, start: timeText(since), from: offset, to: offset, rrule: null, rdates: [] }, ...changes];
}

function offsetText(offset: number): string {
  return (
    (offset < 0 ? "-" : "+") +
    timeText(Math.abs(offset))
      .slice(11)
      .replace(/:00$|:/g, "")
  );
}

function writeObservance({ daylight, start, from, to, rrule, rdates }: Observance): string {
  const kind = daylight ? "DAYLIGHT" : "STANDARD";
  const local = (text: string): string => compactText({ wall: wallOf(text), offset: null, isDate: false });
  return [
    writeLine("begin", kind),
    writeLine("dtstart", local(start)),
    writeLine("tzoffsetfrom", offsetText(from)),
    writeLine("tzoffsetto", offsetText(to)),
    rrule ? writeLine("rrule", rrule) : "",
    ...rdates.map((date) => writeLine("rdate", local(date))),
    writeLine("end", kind),
  ].join("");
}

/** A VTIMEZONE that holds from the year before `earliest`. */
export function writeZone(tzid: string, { time_zone, observances }: ZoneRef, earliest: number): string {
  const firstYear = Math.min(Math.max(yearOf(earliest) - 1, 1900), new Date().getUTCFullYear());
  const key = `${time_zone} ${firstYear} ${new Date().getUTCFullYear()}`;
  const parts = observances ?? worked.get(key) ?? observancesOf(time_zone, firstYear);
  if (!observances) worked.set(key, parts);
  const body = writeLine("tzid", escapeText(tzid)) + parts.map(writeObservance).join("");
  return writeLine("begin", "VTIMEZONE") + body + writeLine("end", "VTIMEZONE");
}
