import { z } from "zod";
import { changedValues, formValues } from "@/components/fields/form-values";
import { problem } from "@/lib/core/validation";
import {
  BLANK_DETAILS,
  type CalendarEvent,
  detailsSchema,
  type EventChanges,
  momentSchema,
  namedZone,
  parseMoment,
  pickDetails,
  type Repeat,
  repeatToRule,
  ruleToRepeat,
  SCOPES,
  type Span,
  timeText,
  wallIn,
} from "@/lib/modules/calendar/schema";
import { type Field, sameValue, valuesSchema } from "@/lib/modules/collections/schema";

/** A new event at these times, or a stored one as it is on one of its days. */
export type Subject = { span: Span; event?: undefined } | { event: CalendarEvent; recurrence_id: string | null };

/** Text is a rule that cannot be put in words, and is kept. */
export type RepeatValue = Repeat | string | null;

const isCount = (count: number | null): boolean => count === null || (Number.isInteger(count) && count > 0);

export const eventFormSchema = detailsSchema
  .extend({
    scope: z.enum(SCOPES),
    all_day: z.boolean(),
    starts_at: momentSchema,
    ends_at: momentSchema,
    time_zone: z.string().min(1),
    rrule: z.custom<RepeatValue>(),
    extra: z.array(z.object({ name: z.string().trim().min(1).max(100), value: z.string().max(2000) })),
    custom: valuesSchema,
  })
  .superRefine(({ rrule, starts_at, scope }, context) => {
    if (!rrule || typeof rrule === "string" || scope === "one") return;
    const refuse = (key: "repeat_number" | "until_before_start"): void =>
      context.addIssue({ code: "custom", path: ["rrule"], ...problem(`calendar.errors.${key}`) });
    if (!isCount(rrule.every) || !isCount(rrule.count)) refuse("repeat_number");
    if (rrule.until !== null && rrule.until < starts_at.slice(0, 10)) refuse("until_before_start");
  });

export type EventValues = z.input<typeof eventFormSchema>;

export function startOf({ starts_at }: Pick<EventValues, "starts_at">): number | undefined {
  return parseMoment(starts_at)?.wall;
}

export function ruleOf({ rrule, starts_at }: Pick<EventValues, "rrule" | "starts_at">): string | null {
  return rrule && typeof rrule !== "string" ? repeatToRule(rrule, startOf({ starts_at }) ?? 0) : rrule;
}

export function valuesOf(subject: Subject, fields: Field[], workspaceZone: string): EventValues {
  const { event } = subject;
  const details = { ...BLANK_DETAILS, ...pickDetails(event ?? {}) };
  const { all_day, ...times } = subject.event
    ? { all_day: subject.event.all_day, starts_at: subject.event.local_starts_at, ends_at: subject.event.local_ends_at }
    : subject.span;
  function local(text: string): string {
    const moment = parseMoment(text);
    return all_day || !moment ? text : timeText(wallIn(moment, namedZone(workspaceZone))).slice(0, 16);
  }
  const [starts_at, time_zone] = [local(times.starts_at), event?.time_zone ?? workspaceZone];
  return {
    ...details,
    scope: subject.event && subject.recurrence_id ? "one" : "all",
    all_day,
    starts_at,
    ends_at: local(times.ends_at),
    time_zone,
    rrule: event?.rrule ? (ruleToRepeat(event.rrule, startOf({ starts_at }) ?? 0, time_zone) ?? event.rrule) : null,
    extra: Object.entries(details.extra).map(([name, value]) => ({ name, value: String(value ?? "") })),
    custom: formValues(fields, event?.custom),
  };
}

/** The operation's input. `kept` are the stored attributes, whose numbers stay numbers while they are untouched. */
export function inputOf(values: EventValues, kept: CalendarEvent["extra"] = {}): EventChanges {
  const { scope: _scope, extra, links, ...rest } = values;
  const pairs = extra.map(({ name, value }) => [
    name,
    name in kept && String(kept[name] ?? "") === value ? kept[name] : value,
  ]);
  return { ...rest, links: links as EventChanges["links"], rrule: ruleOf(values), extra: Object.fromEntries(pairs) };
}

/** Only what was changed, so that changing all occurrences does not give them this one's own details and times. */
export function changesOf(before: EventValues, after: EventValues, event: CalendarEvent): EventChanges {
  const [was, now] = [inputOf(before, event.extra), inputOf(after, event.extra)];
  const differs = (key: string): boolean => !sameValue(was[key as keyof EventChanges], now[key as keyof EventChanges]);
  const times = ["starts_at", "ends_at", "all_day"];
  const isMoved = [...times, "time_zone"].some(differs);
  const changed = Object.entries(now).filter(([key]) =>
    times.includes(key) ? isMoved : differs(key) && (key !== "rrule" || after.scope !== "one"),
  );
  return { ...Object.fromEntries(changed), custom: changedValues(before.custom, after.custom) };
}
