import { RRuleTemporal } from "rrule-temporal";
import { compactText, DAY, type Frequency, HOUR, LAST_WALL, MINUTE, type Rule, ruleText, SECOND } from "../../schema";

// The library is given wall times as if they were UTC. It then needs to know no zone, so those that only a file
// defines work too, and a time in a skipped hour is kept, where the library would drop the occurrence.

/** The library's own limits, which are what bound the time that any one rule can take. */
const LIMITS = { maxIterations: 15_000, maxCandidateEvaluations: 200_000, cache: false };
const LONGEST_SEARCH = 200 * 366 * DAY;
const STEPS: Partial<Record<Frequency, number>> = {
  SECONDLY: SECOND,
  MINUTELY: MINUTE,
  HOURLY: HOUR,
  DAILY: DAY,
  WEEKLY: 7 * DAY,
};

/** Whether the rule only steps on from its start. */
export function isPlain(rule: Rule): boolean {
  return !Object.entries(rule).some(([part, value]) => value && part.startsWith("BY"));
}

function engine(rule: Rule, start: number): RRuleTemporal {
  const dtstart = compactText({ wall: start, offset: 0, isDate: false });
  return new RRuleTemporal({ rruleString: `DTSTART:${dtstart}\nRRULE:${ruleText(rule)}`, ...LIMITS });
}

function unlessTooCostly<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error && /^Maximum .* exceeded/.test(error.message)) return null;
    throw error;
  }
}

/**
 * The wall times that a rule gives from `from` to `to`, both included, or null if finding them costs too much.
 * COUNT and UNTIL are left to the caller: with COUNT, the library would walk the series from its start.
 */
export function slotsBetween(rule: Rule, start: number, from: number, to: number): number[] | null {
  const [first, last] = [Math.max(from, start), Math.min(to, LAST_WALL)];
  if (first > last) return [];
  if (last - first > LONGEST_SEARCH) return null;
  const endless = engine({ ...rule, COUNT: undefined, UNTIL: undefined }, start);
  return unlessTooCostly(() =>
    endless.between(new Date(first), new Date(last), true).map((slot) => slot.epochMilliseconds),
  );
}

/** The first wall time from `from` on, looking in ever longer stretches for `years`; Infinity if none, null if too costly. */
export function firstSlot(rule: Rule, start: number, from: number, years: number): number | null {
  const end = Math.min(from + years * 366 * DAY, LAST_WALL);
  let reach = Math.max(HOUR, STEPS[rule.FREQ] ?? 32 * DAY);
  for (let at = from; at <= end; at += reach, reach = Math.min(reach * 2, LONGEST_SEARCH)) {
    const slots = slotsBetween(rule, start, at, Math.min(at + reach, end));
    if (slots?.length !== 0) return slots?.[0] ?? null;
  }
  return Infinity;
}

/** The wall time of the rule's `count`th occurrence: `LAST_WALL` if that is later, null if it costs too much. */
export function nthSlot(rule: Rule, start: number, count: number): number | null {
  const step = STEPS[rule.FREQ];
  if (step && isPlain(rule)) return Math.min(start + (count - 1) * step * (rule.INTERVAL ?? 1), LAST_WALL);
  const counted = engine({ ...rule, COUNT: count, UNTIL: undefined }, start);
  return unlessTooCostly(() => counted.previous(new Date(LAST_WALL), true)?.epochMilliseconds ?? start);
}
