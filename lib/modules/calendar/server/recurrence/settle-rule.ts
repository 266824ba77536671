import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import {
  DAY,
  FREQUENCIES,
  instantAt,
  LAST_WALL,
  MAX_OCCURRENCES,
  type Moment,
  type Rule,
  ruleText,
  SECOND,
  startOfDay,
  wallIn,
  wallOf,
  type Zone,
} from "../../schema";
import { timesPerDay } from "./ask-library";
import { slotText, type Timing } from "./series";
import { firstSlot, isPlain, nthSlot, slotsBetween } from "./slots";
import { zoneOf } from "./zones";

type Frame = Pick<Timing, "all_day" | "start" | "time_zone" | "observances">;

/** Weekdays fall on the same dates again within 40 years, so what has not matched by then never will. */
const SEARCH_YEARS = 40;

function refuse(key: "rule_never" | "rule_dense" | "rule_all_day" | "rule_costly" | "rule_count"): AppError {
  return new AppError("invalid", msg(`calendar.errors.${key}`, { max: MAX_OCCURRENCES }));
}

/** The last wall time that UNTIL allows. A bare date means all of that day. */
function lastAllowed(until: Moment, { all_day }: Frame, zone: Zone): number {
  if (all_day) return startOfDay(until.wall);
  return until.isDate ? until.wall + DAY - SECOND : wallIn({ ...until, wall: Math.min(until.wall, LAST_WALL) }, zone);
}

/** UNTIL as RFC 5545 wants it: a date for an all-day series, and otherwise UTC. */
export function untilAt(frame: Frame, wall: number): Moment {
  if (frame.all_day) return { wall: startOfDay(wall), offset: null, isDate: true };
  return { wall: instantAt(zoneOf(frame), wall), offset: 0, isDate: false };
}

function withoutTimes({ BYHOUR: _hours, BYMINUTE: _minutes, BYSECOND: _seconds, ...rule }: Rule): Rule {
  if (FREQUENCIES.indexOf(rule.FREQ) < FREQUENCIES.indexOf("DAILY")) throw refuse("rule_all_day");
  return rule;
}

/** RFC 5545 forbids these, and programs that take them disagree on the dates. */
function misplacedPart({ FREQ, BYWEEKNO, BYYEARDAY, BYDAY }: Rule): string | undefined {
  if (BYWEEKNO && FREQ !== "YEARLY") return "BYWEEKNO";
  if (BYYEARDAY && ["DAILY", "WEEKLY", "MONTHLY"].includes(FREQ)) return "BYYEARDAY";
  const numbered = BYDAY?.find((day) => day.length > 2);
  return numbered && (BYWEEKNO || (FREQ !== "MONTHLY" && FREQ !== "YEARLY")) ? `BYDAY=${numbered}` : undefined;
}

/** Checks a rule against its start, and works out where it ends. Refuses one that no window could show. */
export function settleRule(given: Rule, frame: Frame): Pick<Timing, "rrule" | "rule_end"> {
  const rule = frame.all_day ? withoutTimes(given) : { ...given };
  const part = misplacedPart(rule);
  if (part) throw new AppError("invalid", msg("calendar.errors.rule_misplaced", { part }));
  const start = wallOf(frame.start);
  const years = Math.min(SEARCH_YEARS * (rule.FREQ === "YEARLY" ? (rule.INTERVAL ?? 1) : 1), 400);
  const first = isPlain(rule) ? start : firstSlot(rule, start, start, years);
  if (first === null) throw refuse("rule_costly");
  if (first === Infinity) throw refuse("rule_never");

  let end = rule.UNTIL ? lastAllowed(rule.UNTIL, frame, zoneOf(frame)) : Infinity;
  if (rule.COUNT) {
    // The start is the first occurrence, and counts, even when the rule would not give it.
    const count = rule.COUNT - (first === start ? 0 : 1);
    const last = count ? nthSlot(rule, start, count) : start;
    if (last === null) throw refuse("rule_count");
    // A rule may have only one of the two.
    if (last <= end) [end, rule.UNTIL] = [last, undefined];
    else rule.COUNT = undefined;
  }
  const isEndless = end >= LAST_WALL - DAY;
  if (rule.UNTIL) rule.UNTIL = isEndless ? undefined : untilAt(frame, end);

  if (timesPerDay(rule) > MAX_OCCURRENCES) {
    const day = slotsBetween(rule, start, first, Math.min(first + DAY - SECOND, end));
    if (!day || day.length > MAX_OCCURRENCES) throw refuse("rule_dense");
  }
  return { rrule: ruleText(rule), rule_end: isEndless ? null : slotText(frame, end) };
}
