import { parseRule, ruleText, SECOND, wallOf } from "../../schema";
import { withRule } from "./build-timing";
import { type Series, slotText, type Timing } from "./series";
import { untilAt } from "./settle-rule";
import { firstSlot } from "./slots";

function keeping(timing: Timing, keeps: (slot: string) => boolean): Timing {
  const { exdates, rdates, overrides } = timing;
  return {
    ...timing,
    exdates: exdates.filter(keeps),
    rdates: rdates.filter(keeps),
    overrides: overrides.filter((each) => keeps(each.recurrence_id)),
  };
}

/** Only added dates, and changed occurrences that stand alone, can come before a series' start. */
function splitBeforeStart(series: Series, slot: string): { before: Series | null; after: Series } {
  const earlier = keeping(series.timing, (each) => each < slot);
  const [start] = [...earlier.rdates, ...earlier.overrides.map((each) => each.recurrence_id)].sort();
  if (!start) return { before: null, after: series };
  return {
    before: { ...series, timing: { ...earlier, start, rrule: null, rule_end: null } },
    after: { ...series, timing: keeping(series.timing, (each) => each >= slot) },
  };
}

/** What comes before a slot, and the rest. Null for a part with nothing in it. */
export function splitSeries(series: Series, slot: string): { before: Series | null; after: Series } {
  const { timing } = series;
  if (slot <= timing.start) return splitBeforeStart(series, slot);
  const rule = timing.rrule ? { ...parseRule(timing.rrule), COUNT: undefined } : null;
  const end = timing.rule_end ? wallOf(timing.rule_end) : Infinity;
  const until = (wall: number): string | null =>
    rule && ruleText({ ...rule, UNTIL: wall === Infinity ? undefined : untilAt(timing, wall) });
  const before = withRule(
    keeping(timing, (each) => each < slot),
    until(Math.min(wallOf(slot) - SECOND, end)),
  );
  // An added date is not on the rule, and starting there would put the rule out of step.
  const next = rule && firstSlot(rule, wallOf(timing.start), wallOf(slot), 40);
  const goesOn = next !== null && next !== Infinity && next <= end;
  const rest = { ...keeping(timing, (each) => each >= slot), start: goesOn ? slotText(timing, next) : slot };
  const after = withRule(rest, goesOn ? until(end) : null);
  return { before: { ...series, timing: before }, after: { ...series, timing: after } };
}

/** The same at a date or time that need not be one of its slots, so that nothing may come after it. */
export function cutSeries({ details, timing }: Series, at: string): { before: Series | null; after: Series | null } {
  const { start, rrule, rule_end, rdates, overrides } = timing;
  const from = wallOf(slotText(timing, wallOf(at)));
  const next = rrule ? firstSlot(parseRule(rrule), wallOf(start), from, 40) : null;
  const ruled =
    next !== null && next <= (rule_end ? wallOf(rule_end) : Number.MAX_VALUE) ? [slotText(timing, next)] : [];
  const slots = [start, ...ruled, ...rdates, ...overrides.map((each) => each.recurrence_id)];
  const slot = slots.sort().find((each) => wallOf(each) >= from);
  return slot ? splitSeries({ details, timing }, slot) : { before: { details, timing }, after: null };
}
