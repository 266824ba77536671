import { LRUCache } from "lru-cache";
import { DAY, namedZone, parseRule, wallOf, type Zone } from "../../schema";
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

const YEAR = 365 * DAY;

const defined = new LRUCache<string, Zone>({ max: 200 });

/** The instants at which an observance takes effect, up to `to`. A rule gives only its last few. */
function onsetsOf({ start, from, rrule, rdates }: Observance, since: number, to: number): number[] {
  const walls = [start, ...rdates].map(wallOf);
  if (rrule) {
    const rule = parseRule(rrule);
    const until = rule.UNTIL ? rule.UNTIL.wall + (rule.UNTIL.offset === null ? DAY : from) : Infinity;
    const last = Math.min(until, to + DAY);
    walls.push(...(slotsBetween(rule, wallOf(start), Math.min(since, last) - 2 * YEAR, last) ?? []));
  }
  return walls.map((wall) => wall - from);
}

function defineZone(observances: Observance[]): Zone {
  const years = new LRUCache<number, { at: number; to: number }[]>({ max: 300 });
  const earliest = observances.reduce((a, b) => (a.start <= b.start ? a : b));
  return {
    offsetAt(instant) {
      const year = Math.floor(instant / YEAR);
      const changes =
        years.get(year) ??
        observances
          .flatMap((each) => onsetsOf(each, year * YEAR, (year + 1) * YEAR).map((at) => ({ at, to: each.to })))
          .sort((a, b) => a.at - b.at);
      years.set(year, changes);
      return changes.findLast(({ at }) => at <= instant)?.to ?? earliest.from;
    },
  };
}

export function zoneOf({ time_zone, observances }: ZoneRef): Zone {
  if (!observances) return namedZone(time_zone);
  const key = JSON.stringify(observances);
  const zone = defined.get(key) ?? defineZone(observances);
  defined.set(key, zone);
  return zone;
}
