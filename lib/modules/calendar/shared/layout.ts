import type { Display } from "./display";
import type { Span } from "./occurrence";
import { DAY, HOUR, MINUTE, namedZone, startOfDay, wallAt, wallOf } from "./wall";

/** An occurrence on the clocks of the zone that it is shown in. `end` is not included. */
export interface Placed<T extends Span> {
  item: T;
  start: number;
  end: number;
  /** All day, or a day or longer: drawn across days, not within one. */
  isBanner: boolean;
}

export interface Segment<T extends Span> extends Placed<T> {
  column: number;
  columns: number;
  lane: number;
  /** Whether it began before this row, and whether it goes on after it. */
  continued: boolean;
  continues: boolean;
}

export interface Block<T extends Span> extends Placed<T> {
  /** Fractions of the time grid's height and of the day's width. */
  top: number;
  height: number;
  inset: number;
  width: number;
  continued: boolean;
  continues: boolean;
}

/** So short a block could not be read, so it is drawn, and makes room, as if it were this long. */
const SHORTEST_BLOCK = 25 * MINUTE;

export function place<T extends Span>(item: T, timeZone: string): Placed<T> {
  if (item.all_day) return { item, start: wallOf(item.starts_at), end: wallOf(item.ends_at) + DAY, isBanner: true };
  const zone = namedZone(timeZone);
  const start = wallAt(zone, Date.parse(item.starts_at));
  const end = Math.max(start, wallAt(zone, Date.parse(item.ends_at)));
  return { item, start, end, isBanner: end - start >= DAY };
}

export function touches({ start, end }: Placed<Span>, from: number, to: number): boolean {
  return start < to && (end > from || start >= from);
}

/** Banners first, then by time, the longer first. */
export function byDayOrder(a: Placed<Span>, b: Placed<Span>): number {
  return Number(b.isBanner) - Number(a.isBanner) || a.start - b.start || b.end - a.end;
}

export function onDay<T extends Span>(placed: Placed<T>[], day: string): Placed<T>[] {
  const start = wallOf(day);
  return placed.filter((each) => touches(each, start, start + DAY)).sort(byDayOrder);
}

/** Stacks a week's events in lanes. An evening that runs past midnight stays on the day it starts. */
export function layOutRow<T extends Span>(placed: Placed<T>[], firstDay: string): Segment<T>[] {
  const from = wallOf(firstDay);
  const to = from + 7 * DAY;
  // A bit for each day that a lane is taken on.
  const lanes: number[] = [];
  return placed
    .filter((each) => (each.isBanner ? touches(each, from, to) : each.start >= from && each.start < to))
    .sort(byDayOrder)
    .map((each) => {
      const column = (Math.max(startOfDay(each.start), from) - from) / DAY;
      const columns = each.isBanner ? Math.ceil((Math.min(each.end, to) - from) / DAY) - column : 1;
      const days = ((1 << columns) - 1) << column;
      const free = lanes.findIndex((taken) => !(taken & days));
      const lane = free < 0 ? lanes.length : free;
      lanes[lane] = (lanes[lane] ?? 0) | days;
      return {
        ...each,
        column,
        columns,
        lane,
        continued: each.start < from,
        continues: each.isBanner && each.end > to,
      };
    });
}

export function covers({ column, columns }: Segment<Span>, day: number): boolean {
  return day >= column && day < column + columns;
}

/** One day of the time grid: overlaps side by side, and what lies wholly before or after its hours. */
export function layOutDay<T extends Span>(
  placed: Placed<T>[],
  day: string,
  hours: Pick<Display, "start_hour" | "end_hour">,
): { blocks: Block<T>[]; earlier: Placed<T>[]; later: Placed<T>[] } {
  const from = wallOf(day) + hours.start_hour * HOUR;
  const to = wallOf(day) + hours.end_hour * HOUR;
  const timed = onDay(placed, day).filter((each) => !each.isBanner);
  const blocks: Block<T>[] = [];
  let cluster: { each: Placed<T>; start: number; end: number; lane: number }[] = [];
  let laneEnds: number[] = [];

  function closeCluster(): void {
    for (const { each, start, end, lane } of cluster) {
      const beside = cluster.filter((other) => other.lane > lane && other.start < end && other.end > start);
      const reach = Math.min(laneEnds.length, ...beside.map((other) => other.lane));
      blocks.push({
        ...each,
        top: (start - from) / (to - from),
        height: (end - start) / (to - from),
        inset: lane / laneEnds.length,
        width: (reach - lane) / laneEnds.length,
        continued: each.start < from,
        continues: each.end > to,
      });
    }
    [cluster, laneEnds] = [[], []];
  }

  for (const each of timed.filter((event) => touches(event, from, to))) {
    const start = Math.min(Math.max(each.start, from), to - SHORTEST_BLOCK);
    const end = Math.min(Math.max(each.end, start + SHORTEST_BLOCK), to);
    if (laneEnds.every((laneEnd) => laneEnd <= start)) closeCluster();
    const free = laneEnds.findIndex((laneEnd) => laneEnd <= start);
    const lane = free < 0 ? laneEnds.length : free;
    laneEnds[lane] = end;
    cluster.push({ each, start, end, lane });
  }
  closeCluster();
  const outside = timed.filter((each) => !touches(each, from, to));
  return {
    blocks,
    earlier: outside.filter((each) => each.start < from),
    later: outside.filter((each) => each.start >= to),
  };
}
