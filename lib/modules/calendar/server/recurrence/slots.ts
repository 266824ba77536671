import { DAY, HOUR, LAST_WALL, MAX_OCCURRENCES, type Rule } from "../../schema";
import { askLibrary, isSparse, MAX_STEPS, quickForm, STEPS, timesPerDay } from "./ask-library";

const YEAR = 366 * DAY;
const LONGEST_SEARCH = 200 * YEAR;
/** A window's edges are widened for clock changes, so a few more than it may show are found. */
const MAX_FOUND = MAX_STEPS;
/** For the rules that the library is slowest at. */
const MAX_SLOW_COUNT = 1000;
const WEEK = 7 * DAY;

/** Whether the rule only steps on from its start. */
export function isPlain(rule: Rule): boolean {
  return !Object.entries(rule).some(([part, value]) => value && part.startsWith("BY"));
}

/**
 * The wall times from `from` to `to` in ever longer stretches, the first of `reach`, so that the caller can stop
 * early and no one answer takes long. The last is null when going on would cost too much.
 */
function* stretches(given: Rule, start: number, from: number, to: number, reach: number): Generator<number[] | null> {
  const rule = quickForm(given, start);
  const sparse = isSparse(rule);
  const longest = sparse ? Math.floor(MAX_OCCURRENCES / timesPerDay(rule)) * DAY : LONGEST_SEARCH;
  const furthest = sparse ? from + MAX_STEPS * periodOf(rule) : to;
  let found = 0;
  for (
    let at = from, length = Math.min(reach, longest);
    at <= to;
    at += length, length = Math.min(4 * length, longest)
  ) {
    const end = Math.min(at + length - 1, to);
    const slots = at > furthest || found > MAX_FOUND ? null : askLibrary(rule, start, at, Math.min(end, furthest));
    yield slots;
    if (!slots) return;
    if (end > furthest) return yield null;
    found += slots.length;
  }
}

function periodOf({ FREQ, INTERVAL = 1 }: Rule): number {
  return (STEPS[FREQ] ?? (FREQ === "MONTHLY" ? 31 * DAY : YEAR)) * INTERVAL;
}

/**
 * The wall times that a rule gives from `from` to `to`, both included, or null if finding them costs too much.
 * COUNT and UNTIL are left to the caller.
 */
export function slotsBetween(rule: Rule, start: number, from: number, to: number): number[] | null {
  const [first, last] = [Math.max(from, start), Math.min(to, LAST_WALL)];
  if (last - first > LONGEST_SEARCH) return null;
  const found = [...stretches(rule, start, first, last, Infinity)];
  return found.every((slots) => slots !== null) ? found.flat() : null;
}

/** The first wall time within `years` from `from`: Infinity if there is none, null if finding it costs too much. */
export function firstSlot(rule: Rule, start: number, from: number, years: number): number | null {
  const reach = isSparse(rule) ? periodOf(rule) : HOUR;
  for (const slots of stretches(rule, start, from, Math.min(from + years * YEAR, LAST_WALL), reach))
    if (slots?.length !== 0) return slots?.[0] ?? null;
  return Infinity;
}

/** After how long a rule that knows nothing of months gives the same times again. */
function cycleOf({ FREQ, INTERVAL = 1, BYMONTH, BYMONTHDAY, BYYEARDAY, BYWEEKNO }: Rule): number | null {
  const step = (STEPS[FREQ] ?? 0) * INTERVAL;
  if (!step || (BYMONTH ?? BYMONTHDAY ?? BYYEARDAY ?? BYWEEKNO)) return null;
  let [divisor, rest] = [step, WEEK];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return (step / divisor) * WEEK;
}

/**
 * The wall time of the rule's `count`th occurrence, or null if finding it costs too much. `LAST_WALL` stands for one
 * that is too far off to matter.
 */
export function nthSlot(rule: Rule, start: number, count: number): number | null {
  const step = STEPS[rule.FREQ];
  if (step && isPlain(rule)) return Math.min(start + (count - 1) * step * (rule.INTERVAL ?? 1), LAST_WALL);
  const cycle = cycleOf(rule);
  if (!cycle && count > (timesPerDay(rule) * LONGEST_SEARCH) / DAY) return LAST_WALL;
  if (!cycle && count > MAX_SLOW_COUNT && (rule.BYWEEKNO || !isSparse(rule))) return null;
  const reach = isSparse(rule) ? Math.min(count, 100) * periodOf(rule) : HOUR;
  const end = Math.min(start + Math.min(cycle ?? Infinity, LONGEST_SEARCH) - 1, LAST_WALL);
  let found: number[] = [];
  for (const slots of stretches(rule, start, start, end, reach)) {
    if (!slots) return null;
    found = found.concat(slots);
    if (found.length >= count) return found[count - 1] ?? null;
  }
  if (!cycle || cycle > LONGEST_SEARCH || !found.length) return LAST_WALL;
  const inFirstCycle = found[(count - 1) % found.length] ?? start;
  return Math.min(inFirstCycle + Math.floor((count - 1) / found.length) * cycle, LAST_WALL);
}
