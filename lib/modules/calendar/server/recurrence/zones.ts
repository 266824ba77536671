import { LRUCache } from "lru-cache";
import { DAY, namedZone, parseRule, type Rule, wallOf, type Zone } from "../../schema";
import { slotsBetween } from "./slots";

/** A VTIMEZONE's STANDARD or DAYLIGHT part. `start` and `rdates` are wall times before the change. */
export interface Observance {
  daylight: boolean;
  start: string;
  from: number;
  to: number;
  rrule: string | null;
  rdates: string[];
}

/** An IANA name, or any name with the observances that a file defined it by. */
export interface ZoneRef {
  time_zone: string;
  observances: Observance[] | null;
}

/** An observance's yearly rule, which holds between two wall times. */
interface Run extends Pick<Observance, "from" | "to"> {
  rule: Rule;
  first: number;
  last: number;
}

const YEAR = 365 * DAY;
/** A yearly rule has taken effect within this time, if it ever does. */
const LOOK_BACK = 2 * YEAR;

const byText = new LRUCache<string, Zone>({ max: 200 });
const byList = new WeakMap<Observance[], Zone>();

function runsOf(observances: Observance[]): Run[] {
  return observances.flatMap(({ start, from, to, rrule }) => {
    if (!rrule) return [];
    const [rule, first] = [parseRule(rrule), wallOf(start)];
    const until = rule.UNTIL ? rule.UNTIL.wall + (rule.UNTIL.offset === null ? DAY : from) : Infinity;
    const counted = first + ((rule.COUNT ?? Infinity) - 0.5) * (rule.INTERVAL ?? 1) * YEAR;
    return { rule, from, to, first, last: Math.max(first, Math.min(until, counted)) };
  });
}

/** The most rules that any one year's offsets are worked out from. */
export function rulesAtOnce(observances: Observance[]): number {
  const runs = runsOf(observances);
  const at = (wall: number): Run[] =>
    runs.filter(({ first, last }) => first <= wall && last >= wall - LOOK_BACK - YEAR);
  return Math.max(0, ...runs.map(({ first }) => at(first).length));
}

function defineZone(observances: Observance[]): Zone {
  const years = new LRUCache<number, { at: number; to: number }[]>({ max: 300 });
  const earliest = observances.reduce((a, b) => (a.start <= b.start ? a : b));
  const runs = runsOf(observances);
  const dated = observances
    .flatMap(({ start, rdates, from, to }) => [start, ...rdates].map((text) => ({ at: wallOf(text) - from, to })))
    .sort((a, b) => a.at - b.at);

  /** The changes within a year, after those that may be the last before it. */
  function changesOf(year: number): { at: number; to: number }[] {
    const [since, end] = [year * YEAR, (year + 1) * YEAR + DAY];
    const begun = runs.filter(({ first }) => first <= end);
    // Of a history of hundreds of rules, only the latest matter.
    const recent = Math.min(since, Math.max(...begun.map(({ first, last }) => (first < since ? last : -Infinity))));
    const ruled = begun
      .filter(({ last }) => last >= recent - LOOK_BACK)
      .flatMap(({ rule, first, last, from, to }) => {
        const walls = slotsBetween(rule, first, Math.min(since, last) - LOOK_BACK, Math.min(last, end)) ?? [];
        return walls.map((wall) => ({ at: wall - from, to }));
      });
    const within = dated
      .slice(
        Math.max(
          0,
          dated.findLastIndex(({ at }) => at <= since),
        ),
      )
      .filter(({ at }) => at <= end);
    return [...within, ...ruled].sort((a, b) => a.at - b.at);
  }

  return {
    offsetAt(instant) {
      const year = Math.floor(instant / YEAR);
      const changes = years.get(year) ?? changesOf(year);
      years.set(year, changes);
      return changes.findLast(({ at }) => at <= instant)?.to ?? earliest.from;
    },
  };
}

export function zoneOf({ time_zone, observances }: ZoneRef): Zone {
  if (!observances) return namedZone(time_zone);
  const known = byList.get(observances);
  if (known) return known;
  const key = JSON.stringify(observances);
  const zone = byText.get(key) ?? defineZone(observances);
  byText.set(key, zone);
  byList.set(observances, zone);
  return zone;
}
