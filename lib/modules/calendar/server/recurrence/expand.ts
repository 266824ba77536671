import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import {
  DAY,
  type Details,
  FIRST_WALL,
  instantAt,
  instantOf,
  LAST_WALL,
  MAX_OCCURRENCES,
  namedZone,
  parseMoment,
  parseRule,
  SECOND,
  type Span,
  startOfDay,
  wallAt,
  wallOf,
  type WindowInput,
  type Zone,
} from "../../schema";
import { edgesAt, edgesOf, lengthOf, repeats, type Series, slotText, spanOf, type Timing } from "./series";
import { slotsBetween } from "./slots";
import { zoneOf } from "./zones";

/** Instants, and the same on the workspace's clocks, which decide the all-day events. Neither includes its end. */
export interface Window {
  from: number;
  to: number;
  fromWall: number;
  toWall: number;
}

export interface Instance {
  span: Span;
  recurrence_id: string | null;
  details: Details;
}

export function windowOf(input: WindowInput, timeZone: string): Window {
  const zone = namedZone(timeZone);
  const edge = (text: string, later = 0): number => {
    const moment = parseMoment(text) ?? { wall: NaN, offset: 0, isDate: false };
    const wall = moment.wall + later + Math.ceil(SECOND * Number(/\.\d+/.exec(text)?.[0] ?? 0));
    return instantOf({ ...moment, wall: Math.min(Math.max(wall, FIRST_WALL), LAST_WALL + DAY) }, zone);
  };
  // The same date twice can only mean that day.
  const [from, to] = [edge(input.from), edge(input.to, input.to === input.from && input.to.length === 10 ? DAY : 0)];
  if (to < from) {
    const reason = msg("calendar.errors.window_order");
    throw new AppError("invalid", reason, { fields: { to: [reason] } });
  }
  return { from, to, fromWall: wallAt(zone, from), toWall: wallAt(zone, to) };
}

function isWithin(all_day: boolean, [start, end]: [number, number], window: Window): boolean {
  const [from, to] = all_day ? [window.fromWall, window.toWall] : [window.from, window.to];
  return start < to && (end > from || start >= from);
}

/** The wall times between which a slot must start to reach the window, with room for a clock change at each edge. */
function reachOf(timing: Timing, zone: Zone, window: Window): [number, number] {
  const length = lengthOf(timing);
  if (timing.all_day) return [window.fromWall - length, window.toWall];
  const offsets = (instant: number): number[] => [instant - DAY, instant + DAY].map((each) => zone.offsetAt(each));
  const earliest = Math.max(window.from - length, FIRST_WALL);
  const least = Math.min(...offsets(earliest), ...offsets(window.from));
  return [earliest + least, window.to + Math.max(...offsets(window.to))];
}

/** The rule's own slots, without the start, added dates or exceptions. */
export function ruleSlots({ rrule, rule_end, start }: Timing, from: number, to: number): number[] | null {
  if (!rrule) return [];
  return slotsBetween(parseRule(rrule), wallOf(start), from, Math.min(to, rule_end ? wallOf(rule_end) : to));
}

/** A series' occurrences that overlap the window, in no order, without the cancelled ones. */
export function expand({ details, timing }: Series, window: Window): Instance[] {
  const { all_day, start, exdates, rdates, overrides } = timing;
  const zone = zoneOf(timing);
  const [from, to] = reachOf(timing, zone, window);
  const isNear = (slot: number): boolean => slot >= from - DAY && slot <= to + DAY;
  // Two wall times are one instant when the first is in a skipped hour.
  const keyOf = (slot: number): number => (all_day ? slot : instantAt(zone, slot));
  const tooMany = (): AppError =>
    new AppError(
      "invalid",
      msg("calendar.errors.too_many_occurrences", { title: details.title, max: MAX_OCCURRENCES }),
    );

  const generated = ruleSlots(timing, from, to);
  if (!generated) throw tooMany();
  const excluded = new Set(exdates);
  const taken = new Set(
    [...exdates, ...overrides.map((each) => each.recurrence_id)].map(wallOf).filter(isNear).map(keyOf),
  );
  const isSeries = repeats(timing);
  const instances: Instance[] = [];

  for (const slot of [...generated, ...[start, ...rdates].map(wallOf).filter(isNear)]) {
    const edges = edgesAt(timing, zone, slot);
    if (details.cancelled || taken.has(edges[0]) || !isWithin(all_day, edges, window)) continue;
    taken.add(edges[0]);
    instances.push({ span: spanOf(all_day, edges), recurrence_id: isSeries ? slotText(timing, slot) : null, details });
  }
  for (const { recurrence_id, span, details: own } of overrides) {
    if (details.cancelled || own.cancelled || excluded.has(recurrence_id)) continue;
    if (!span && !isNear(wallOf(recurrence_id))) continue;
    const shown = span ?? spanOf(all_day, edgesAt(timing, zone, wallOf(recurrence_id)));
    if (!isWithin(shown.all_day, edgesOf(shown), window)) continue;
    instances.push({ span: shown, recurrence_id, details: { ...details, ...own } });
  }
  if (instances.length > MAX_OCCURRENCES) throw tooMany();
  return instances;
}

/** The slots of one day, which is what a bare date means among a timed series' exceptions. */
export function slotsOn(timing: Timing, day: number): number[] {
  const sameTime = day + (wallOf(timing.start) - startOfDay(wallOf(timing.start)));
  const slots = /BYHOUR|BYMINUTE|BYSECOND|HOURLY|MINUTELY|SECONDLY/.test(timing.rrule ?? "")
    ? ruleSlots(timing, day, day + DAY - 1)
    : null;
  return slots?.length ? slots : [sameTime];
}
