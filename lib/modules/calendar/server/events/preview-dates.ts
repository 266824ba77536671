import { z } from "zod";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../../manifest";
import {
  eventChangesSchema,
  eventInputSchema,
  eventTargetSchema,
  parseRule,
  SECOND,
  startOfDay,
  wallOf,
} from "../../schema";
import { buildTiming, momentOf } from "../recurrence/build-timing";
import { changeAll, findSlot } from "../recurrence/edit-series";
import { slotText, type Timing } from "../recurrence/series";
import { firstSlot } from "../recurrence/slots";
import { splitSeries } from "../recurrence/split-series";
import { findEvent } from "./event-rows";

const permission = calendarPermissions.read;
const PREVIEWED = 6;
/** Of dates that are left out, in a row. */
const MAX_SKIPPED = 100;
const output = z.object({ dates: z.array(z.string()), more: z.boolean() });

function datesFrom(timing: Timing, from: number): z.input<typeof output> {
  const [start, end] = [wallOf(timing.start), timing.rule_end ? wallOf(timing.rule_end) : Number.MAX_VALUE];
  const isShown = (slot: string): boolean => wallOf(slot) >= from && !timing.exdates.includes(slot);
  const ruled: string[] = [];
  for (let at = Math.max(start, from), tried = 0; ruled.length <= PREVIEWED && tried < MAX_SKIPPED; tried++) {
    const next = timing.rrule ? firstSlot(parseRule(timing.rrule), start, at, 100) : null;
    if (next === null || next > end) break;
    if (isShown(slotText(timing, next))) ruled.push(slotText(timing, next));
    at = next + SECOND;
  }
  const dates = [...new Set([...ruled, ...[timing.start, ...timing.rdates].filter(isShown)])].sort();
  return { dates: dates.slice(0, PREVIEWED), more: dates.length > PREVIEWED };
}

export const previewRule = defineOperation({
  name: "calendar_events.preview",
  summary: "Check a recurrence rule, and give its first dates on the event's own clocks.",
  permission,
  route: { method: "GET", path: "/calendar-events/preview" },
  input: eventInputSchema.pick({ starts_at: true, time_zone: true, rrule: true }),
  output,
  run: async ({ workspace }, { time_zone = workspace.time_zone, ...input }) =>
    datesFrom(buildTiming(input, { time_zone, observances: null }), -Infinity),
});

export const previewChange = defineOperation({
  name: "calendar_events.preview_change",
  summary: "Give the dates that a series would have after a change, from the named occurrence on. Nothing is saved.",
  permission,
  route: { method: "GET", path: "/calendar-events/{id}/preview" },
  input: eventChangesSchema
    .pick({ starts_at: true, time_zone: true, rrule: true })
    .extend(eventTargetSchema.omit({ version: true }).shape),
  output,
  async run(context, { id, recurrence_id, scope, ...changes }) {
    const event = await findEvent(context, id);
    const slot = recurrence_id ? findSlot(event.timing, recurrence_id) : null;
    const series = slot && scope === "following" ? splitSeries(event, slot).after : event;
    const from = slot ? startOfDay(momentOf(changes.starts_at ?? slot).wall) : -Infinity;
    return datesFrom(changeAll(series, slot, changes).timing, from);
  },
});
