import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { sameValue } from "@/lib/modules/collections/schema";
import {
  type Details,
  type EventChanges,
  instantText,
  parseRule,
  pickDetails,
  SECOND,
  type Span,
  wallOf,
} from "../../schema";
import { buildTiming, momentOf, slotsNamed, sortedSlots, withDates, withRule } from "./build-timing";
import { ruleSlots } from "./expand";
import { moveSeries } from "./move-series";
import { edgesAt, edgesOf, ONCE, type Override, type Series, slotText, spanOf, type Timing } from "./series";
import { firstSlot } from "./slots";
import { zoneOf, type ZoneRef } from "./zones";

function overrideAt({ overrides }: Timing, slot: string): Override | undefined {
  return overrides.find((each) => each.recurrence_id === slot);
}

/** Whether the start, an added date or the rule gives it. */
function isScheduled(timing: Timing, slot: string): boolean {
  if (slot === timing.start || timing.rdates.includes(slot)) return true;
  return Boolean(ruleSlots(timing, wallOf(slot), wallOf(slot))?.length);
}

export function hasSlot(timing: Timing, slot: string): boolean {
  return !timing.exdates.includes(slot) && (Boolean(overrideAt(timing, slot)) || isScheduled(timing, slot));
}

/** The slot that a `recurrence_id` names, if the series still has it. */
export function findSlot(timing: Timing, recurrenceId: string): string {
  const [slot = ""] = slotsNamed(timing, momentOf(recurrenceId));
  if (hasSlot(timing, slot)) return slot;
  throw new AppError("not_found", msg("calendar.errors.no_occurrence"));
}

function ownSpan(timing: Timing, slot: string): Span {
  return spanOf(timing.all_day, edgesAt(timing, zoneOf(timing), wallOf(slot)));
}

export function occurrenceAt({ details, timing }: Series, slot: string): { span: Span; details: Details } {
  const override = overrideAt(timing, slot);
  return { span: override?.span ?? ownSpan(timing, slot), details: { ...details, ...override?.details } };
}

/** Only what differs from the series is kept, so that the rest goes on following it. */
export function overrideOf(series: Series, slot: string, span: Span, details: Details): Override {
  const own = Object.entries(details).filter(([key, value]) => !sameValue(value, series.details[key as keyof Details]));
  const isMoved = !sameValue(span, ownSpan(series.timing, slot));
  return { recurrence_id: slot, ...(isMoved && { span }), details: Object.fromEntries(own) };
}

function movesTime({ starts_at, ends_at, all_day, time_zone }: EventChanges): boolean {
  return [starts_at, ends_at, all_day, time_zone].some((value) => value !== undefined);
}

/** One occurrence's times after the changes. A new start alone keeps the length. */
function changedTimes(shown: Span, changes: EventChanges, current: ZoneRef): Timing {
  const ref = changes.time_zone ? { time_zone: changes.time_zone, observances: null } : current;
  const starts_at = changes.starts_at ?? shown.starts_at;
  const all_day = changes.all_day ?? momentOf(starts_at).isDate;
  const keepsLength = changes.ends_at === undefined && all_day === shown.all_day;
  const times = buildTiming({ starts_at, all_day, ends_at: changes.ends_at }, ref);
  if (!keepsLength) return times;
  const [start, end] = edgesOf(shown);
  return buildTiming(
    {
      starts_at,
      all_day,
      ends_at: instantText(edgesOf(ownSpan(times, times.start))[0] + end - start - (all_day ? SECOND : 0)),
    },
    ref,
  );
}

export function changeOne(series: Series, slot: string, changes: EventChanges): Series {
  const { timing } = series;
  const shown = occurrenceAt(series, slot);
  const times = movesTime(changes) ? changedTimes(shown.span, changes, timing) : null;
  const span = times ? ownSpan(times, times.start) : shown.span;
  const override = overrideOf(series, slot, span, { ...shown.details, ...pickDetails(changes) });
  const overrides = [...timing.overrides.filter((each) => each.recurrence_id !== slot), override];
  sortedSlots(overrides.map((each) => each.recurrence_id));
  return { ...series, timing: { ...timing, overrides } };
}

/** A start always counts as an occurrence, so Mondays changed to Tuesdays would keep their first Monday. */
function startedOnRule(timing: Timing, rrule: string): Timing {
  const start = wallOf(timing.start);
  const first = firstSlot(parseRule(timing.rrule ?? rrule), start, start, 40);
  const isUsable = first !== null && first <= (timing.rule_end ? wallOf(timing.rule_end) : Number.MAX_VALUE);
  return isUsable ? withRule({ ...timing, start: slotText(timing, first) }, rrule) : timing;
}

/** Changes every occurrence. New times are those of the one at `slot`, or of the start, and the others move by as much. */
export function changeAll(series: Series, slot: string | null, changes: EventChanges): Series {
  const changed = pickDetails(changes);
  const details = { ...series.details, ...changed };
  const moves = movesTime(changes);
  // The occurrence in hand takes the changes too, even where it had its own.
  const overrides = series.timing.overrides.map((each): Override => {
    if (each.recurrence_id !== slot) return each;
    const own = Object.fromEntries(Object.entries(each.details).filter(([key]) => !(key in changed)));
    return { recurrence_id: slot, ...(!moves && each.span && { span: each.span }), details: own };
  });
  let timing: Timing = { ...series.timing, overrides };
  const rrule = changes.rrule === timing.rrule ? undefined : changes.rrule;
  const shown = slot ? occurrenceAt(series, slot).span : ownSpan(timing, timing.start);
  const times = (): Timing => changedTimes(shown, changes, timing);
  if (rrule !== undefined && !rrule) timing = { ...times(), ...ONCE };
  else if (moves) timing = moveSeries(timing, slot ?? timing.start, times(), rrule);
  else if (rrule) timing = withRule(timing, rrule);
  if (!rrule || !series.timing.rrule) return { details, timing: withDates(timing, changes) };
  const ruled = withDates(startedOnRule(timing, rrule), changes);
  // A changed occurrence would otherwise outlive the end of its series, or stay on a weekday that it has left.
  const kept = ruled.overrides.filter((each) => isScheduled(ruled, each.recurrence_id));
  return { details, timing: { ...ruled, overrides: kept } };
}

export function removeOne(series: Series, slot: string): Series {
  const { timing } = series;
  const overrides = timing.overrides.filter((each) => each.recurrence_id !== slot);
  return { ...series, timing: { ...timing, overrides, exdates: sortedSlots([...timing.exdates, slot]) } };
}
