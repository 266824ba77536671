import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import {
  DAY,
  parseRule,
  placeInMonth,
  type Rule,
  ruleText,
  startOfDay,
  wallOf,
  type Weekday,
  weekdayOf,
  WEEKDAYS,
} from "../../schema";
import { sortedSlots, withRule } from "./build-timing";
import { repeats, slotText, type Timing } from "./series";
import { untilAt } from "./settle-rule";
import { slotsBetween } from "./slots";

const HALF_A_MONTH = 16 * DAY;

function isByMonth({ FREQ }: Rule): boolean {
  return FREQ === "MONTHLY" || FREQ === "YEARLY";
}

function rotate(day: string, days: number): Weekday {
  return WEEKDAYS[(((WEEKDAYS.findIndex((each) => day.endsWith(each)) + days) % 7) + 7) % 7] ?? "MO";
}

/** The rule that gives `to` where this one gave `from`: "second Tuesday" dragged a day becomes "second Wednesday". */
function follow(rule: Rule, from: number, to: number): Rule {
  const days = (startOfDay(to) - startOfDay(from)) / DAY;
  const [was, now] = [new Date(from), new Date(to)];
  const swap = (list: number[] | undefined, old: number, next: number): number[] | undefined =>
    list && [...new Set(list.map((each) => (each === old ? next : each)))];
  const timed = {
    ...rule,
    BYHOUR: swap(rule.BYHOUR, was.getUTCHours(), now.getUTCHours()),
    BYMINUTE: swap(rule.BYMINUTE, was.getUTCMinutes(), now.getUTCMinutes()),
  };
  if (!days) return timed;
  if (!isByMonth(rule)) {
    const WKST = rule.BYDAY && (rule.INTERVAL ?? 1) > 1 ? rotate(rule.WKST ?? "MO", days) : rule.WKST;
    return { ...timed, WKST, BYDAY: rule.BYDAY?.map((day) => rotate(day, days)) };
  }
  const { day, nth, isLast, isLastDay } = placeInMonth(to);
  const BYMONTH = swap(rule.BYMONTH, was.getUTCMonth() + 1, now.getUTCMonth() + 1);
  const ordinal = rule.BYDAY?.length === 1 ? parseInt(rule.BYDAY[0] ?? "") || rule.BYSETPOS?.[0] : undefined;
  if (ordinal && (rule.FREQ === "MONTHLY" || BYMONTH)) {
    const place = isLast && (ordinal < 0 || nth > 4) ? -1 : nth;
    return { ...timed, BYMONTH, BYSETPOS: undefined, BYDAY: [`${place}${weekdayOf(to)}`] };
  }
  const BYMONTHDAY =
    rule.BYMONTHDAY?.length === 1
      ? [isLastDay && rule.BYMONTHDAY[0] === -1 ? -1 : day]
      : swap(rule.BYMONTHDAY, was.getUTCDate(), day);
  return { ...timed, BYMONTH, BYMONTHDAY, BYDAY: rule.BYDAY?.map((each) => each.slice(0, -2) + rotate(each, days)) };
}

function gives(rule: Rule, wall: number): boolean {
  return Boolean(slotsBetween(rule, wall, wall, wall)?.length);
}

/** Months differ in length, so a slot of a monthly rule goes to the new rule's slot that is nearest. */
function nearestSlot(rule: Rule, anchor: number, wall: number): number {
  // The library gives nothing before a start, so it is started whole cycles earlier.
  const months = 48 * (rule.INTERVAL ?? 1) * Math.max(0, Math.ceil((anchor - wall + HALF_A_MONTH) / (1460 * DAY)));
  const start = new Date(anchor);
  start.setUTCMonth(start.getUTCMonth() - months);
  const near =
    start.getUTCFullYear() < 1000 ? null : slotsBetween(rule, +start, wall - HALF_A_MONTH, wall + HALF_A_MONTH);
  return near?.sort((a, b) => Math.abs(a - wall) - Math.abs(b - wall))[0] ?? wall;
}

/** The series with the occurrence at `slot` given these times, and its other dates and exceptions moved to match. */
export function moveSeries(timing: Timing, slot: string, times: Timing, newRule?: string): Timing {
  if (!repeats(timing)) return withRule(times, newRule);
  const [from, to] = [wallOf(slot), wallOf(times.start)];
  const oldRule = timing.rrule ? parseRule(timing.rrule) : null;
  const rule = oldRule && follow(oldRule, from, to);
  const changesDay = startOfDay(from) !== startOfDay(to);
  // "The last working day" has no counterpart a week earlier.
  if (oldRule && rule && changesDay && !newRule && gives(oldRule, from) && !gives(rule, to))
    throw invalidField("starts_at", msg("calendar.errors.rule_cannot_move"));
  const shift = (text: string): number =>
    timing.all_day === times.all_day ? wallOf(text) + to - from : startOfDay(wallOf(text)) + to - startOfDay(from);
  const moveWall = (text: string): number =>
    rule && changesDay && isByMonth(rule) && !timing.rdates.includes(text)
      ? nearestSlot(rule, to, shift(text))
      : shift(text);
  const move = (text: string): string => slotText(times, moveWall(text));

  const moved: Timing = {
    ...times,
    start: move(timing.start),
    exdates: sortedSlots(timing.exdates.map(move)),
    rdates: sortedSlots(timing.rdates.map(move)),
    overrides: timing.overrides.map((each) => ({ ...each, recurrence_id: move(each.recurrence_id) })),
  };
  if (newRule || !rule) return withRule(moved, newRule);
  if (!rule.UNTIL || !timing.rule_end) return withRule(moved, ruleText(rule));
  // The end moves with the last occurrence, so that none is gained or lost.
  const end = wallOf(timing.rule_end);
  const last = oldRule && slotsBetween(oldRule, wallOf(timing.start), end - 400 * DAY, end)?.at(-1);
  const until = last ? moveWall(slotText(timing, last)) : shift(timing.rule_end);
  return withRule(moved, ruleText({ ...rule, UNTIL: untilAt(moved, until) }));
}
