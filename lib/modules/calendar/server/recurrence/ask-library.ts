import { RRuleTemporal } from "rrule-temporal";
import {
  compactText,
  DAY,
  type Frequency,
  HOUR,
  MINUTE,
  type Rule,
  ruleText,
  SECOND,
  weekdayOf,
  WEEKDAYS,
} from "../../schema";

// The library is given wall times as if they were UTC. It then needs to know no zone, so those that only a file
// defines work too, and a time in a skipped hour is kept, where the library would drop the occurrence.

export const MAX_STEPS = 15_000;
export const STEPS: Partial<Record<Frequency, number>> = {
  SECONDLY: SECOND,
  MINUTELY: MINUTE,
  HOURLY: HOUR,
  DAILY: DAY,
  WEEKLY: 7 * DAY,
};

const MAX_CANDIDATES = 12_000;
const FEW_TIMES = 24;

/** The most that the rule could give in a day. */
export function timesPerDay({ FREQ, BYHOUR, BYMINUTE, BYSECOND }: Rule): number {
  const step = STEPS[FREQ] ?? DAY;
  const within = (list: number[] | undefined, unit: number, all: number): number =>
    list?.length ?? (step > unit ? 1 : all);
  return within(BYHOUR, HOUR, 24) * within(BYMINUTE, MINUTE, 60) * within(BYSECOND, SECOND, 60);
}

/** For such a rule, the length of what is asked for bounds the work. */
export function isSparse(rule: Rule): boolean {
  return (STEPS[rule.FREQ] ?? DAY) >= DAY && timesPerDay(rule) <= FEW_TIMES;
}

/** The same dates by a rule that the library works out by arithmetic, where it would otherwise try day after day. */
export function quickForm(rule: Rule, start: number): Rule {
  const { FREQ, INTERVAL = 1, BYMONTH, BYMONTHDAY, BYDAY, BYSETPOS } = rule;
  if ((FREQ !== "DAILY" && FREQ !== "WEEKLY") || INTERVAL > 1 || BYSETPOS || !(BYMONTH ?? BYMONTHDAY)) return rule;
  const days = BYDAY ?? (FREQ === "WEEKLY" && !BYMONTHDAY ? [weekdayOf(start)] : [...WEEKDAYS]);
  return { ...rule, FREQ: "MONTHLY", BYDAY: days };
}

/** The rule's wall times from `from` to `to`, both included, without regard to its end. Null if the library gives up. */
export function askLibrary(rule: Rule, start: number, from: number, to: number): number[] | null {
  const dtstart = compactText({ wall: start, offset: 0, isDate: false });
  try {
    return new RRuleTemporal({
      // With COUNT, it would walk the series from its start.
      rruleString: `DTSTART:${dtstart}\nRRULE:${ruleText({ ...rule, COUNT: undefined, UNTIL: undefined })}`,
      cache: false,
      maxIterations: MAX_STEPS,
      // Any limit but its own switches the library's arithmetic off.
      ...(!isSparse(rule) && { maxCandidateEvaluations: MAX_CANDIDATES }),
    })
      .between(new Date(from), new Date(to), true)
      .map((slot) => slot.epochMilliseconds);
  } catch (error) {
    if (error instanceof Error && /^Maximum .* exceeded/.test(error.message)) return null;
    throw error;
  }
}
