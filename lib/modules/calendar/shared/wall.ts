// A "wall" time is what a clock on the wall shows, counted in milliseconds as if it were UTC. Dates and rules are
// worked out on wall times, where every day has 24 hours and the server's own zone plays no part.

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Both leave room for any offset within four-digit years. */
export const FIRST_WALL = Date.UTC(1000, 0, 3);
export const LAST_WALL = Date.UTC(9999, 11, 29);

export interface Zone {
  /** What to add to an instant to get the wall time. */
  offsetAt(instant: number): number;
}

export interface Moment {
  wall: number;
  /** Null for a date, and for a time in no stated zone. */
  offset: number | null;
  isDate: boolean;
}

// A space may stand for the plus, which a query string loses unless it is escaped.
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.\d{1,9})?(Z|[-+ ]\d\d(?::?\d\d)?)?)?$/i;
const MAX_CACHED_DAYS = 20_000;
const MAX_CACHED_ZONES = 700;

const zones = new Map<string, Zone>();

/** `+05:30`, `-0400` or `+01`; anything without digits is UTC. */
export function parseOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([-+−]?)(\d\d):?(\d\d)?:?(\d\d)?/.exec(text) ?? [];
  return (sign && sign !== "+" ? -1 : 1) * (+hours * HOUR + +minutes * MINUTE + +seconds * SECOND);
}

export function parseMoment(text: string): Moment | null {
  const [, day, time, seconds = ":00", offset] = MOMENT.exec(text) ?? [];
  const written = `${day}T${time ?? "00:00"}${seconds}`;
  const wall = Date.parse(`${written}Z`);
  // Date rolls 30 February over into March.
  if (Number.isNaN(wall) || timeText(wall) !== written) return null;
  return { wall, offset: offset ? parseOffset(offset) : null, isDate: !time };
}

/** For text that was written here: a date or a wall time. */
export function wallOf(text: string): number {
  return Date.parse(text.length > 10 ? `${text}Z` : text);
}

export function dayText(wall: number): string {
  return new Date(wall).toISOString().slice(0, 10);
}

export function timeText(wall: number): string {
  return new Date(wall).toISOString().slice(0, 19);
}

export function instantText(instant: number): string {
  return `${timeText(instant)}Z`;
}

export function startOfDay(wall: number): number {
  return Math.floor(wall / DAY) * DAY;
}

export function addDays(day: string, days: number): string {
  return dayText(wallOf(day) + days * DAY);
}

export function isZoneName(name: string): boolean {
  try {
    return /^[a-z]/i.test(name) && Boolean(namedZone(name));
  } catch {
    return false;
  }
}

/** An IANA zone. Asking Intl is slow, so it is asked once a day, and more often only on a day of change. */
export function namedZone(timeZone: string): Zone {
  const known = zones.get(timeZone);
  if (known) return known;
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset", year: "numeric" });
  const ask = (instant: number): number => parseOffset(format.format(instant).split("GMT")[1] ?? "");
  const days = new Map<number, number>();
  function atMidnight(day: number): number {
    const offset = days.get(day) ?? ask(day);
    if (days.size >= MAX_CACHED_DAYS) days.clear();
    days.set(day, offset);
    return offset;
  }
  const zone: Zone = {
    offsetAt(instant) {
      const offset = atMidnight(startOfDay(instant));
      return offset === atMidnight(startOfDay(instant) + DAY) ? offset : ask(instant);
    },
  };
  if (zones.size >= MAX_CACHED_ZONES) zones.clear();
  zones.set(timeZone, zone);
  return zone;
}

export function wallAt(zone: Zone, instant: number): number {
  return instant + zone.offsetAt(instant);
}

/** As RFC 5545 has it: a time that happens twice is the first, and one that is skipped takes the offset before. */
export function instantAt(zone: Zone, wall: number): number {
  const [before, after] = [zone.offsetAt(wall - DAY), zone.offsetAt(wall + DAY)];
  if (before === after || zone.offsetAt(wall - before) === before) return wall - before;
  return wall - (zone.offsetAt(wall - after) === after ? after : before);
}

/** A moment without an offset of its own is in the zone. */
export function instantOf({ wall, offset }: Moment, zone: Zone): number {
  return offset === null ? instantAt(zone, wall) : wall - offset;
}

export function wallIn({ wall, offset }: Moment, zone: Zone): number {
  return offset === null ? wall : wallAt(zone, wall - offset);
}

export function todayIn(timeZone: string): string {
  return dayText(wallAt(namedZone(timeZone), Date.now()));
}
