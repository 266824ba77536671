import type { z } from "zod";
import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { writeCustomValues } from "@/lib/modules/collections/server";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../../manifest";
import { eventChangesSchema, eventSchema, eventTargetSchema, type Scope } from "../../schema";
import { changeAll, changeOne, findSlot, removeOne } from "../recurrence/edit-series";
import { repeats, type Timing } from "../recurrence/series";
import { splitSeries } from "../recurrence/split-series";
import { eraseEvents, imagesOf, lockEvent, presentEvent, type StoredEvent } from "./event-rows";
import { checkImage, insertEvent, rewriteEvent, summaryOf } from "./save-event";

type Target = Pick<z.output<typeof eventTargetSchema>, "recurrence_id" | "scope">;

function aimAt(timing: Timing, { recurrence_id, scope }: Target): { slot: string; scope: Scope } {
  if (recurrence_id)
    return { slot: findSlot(timing, recurrence_id), scope: repeats(timing) ? (scope ?? "one") : "all" };
  if (repeats(timing) && scope && scope !== "all")
    throw invalidField("recurrence_id", msg("calendar.errors.which_occurrence"));
  return { slot: timing.start, scope: "all" };
}

export const updateEvent = defineOperation({
  name: "calendar_events.update",
  summary: "Change an event, or one, the following or all occurrences of a series. The following become a new event.",
  permission: calendarPermissions.write,
  route: { method: "PATCH", path: "/calendar-events/{id}" },
  input: eventChangesSchema.extend(eventTargetSchema.shape),
  output: eventSchema,
  async run(context, { id, version, custom = {}, ...changes }) {
    const event = await lockEvent(context, id, version);
    const { slot, scope } = aimAt(event.timing, changes);
    if (!imagesOf(event).includes(changes.image_id ?? "")) await checkImage(context, changes.image_id);
    const { before, after } = scope === "following" ? splitSeries(event, slot) : { before: null, after: event };
    let saved: StoredEvent;
    if (scope === "one") {
      const ofSeries = (["rrule", "exdates", "rdates"] as const).find((key) => changes[key] !== undefined);
      if (ofSeries) throw invalidField(ofSeries, msg("calendar.errors.series_only"));
      saved = await rewriteEvent(context, id, changeOne(event, slot, changes));
    } else if (before) {
      await rewriteEvent(context, id, before);
      const origin = { split_from: event.split_from ?? event.uid, split_at: slot, fingerprint: event.fingerprint };
      saved = await insertEvent(context, event.calendar_id, changeAll(after, slot, changes), origin);
      await writeCustomValues(context, "events", saved.id, custom, { copyOf: id });
    } else {
      saved = await rewriteEvent(context, id, changeAll(event, changes.recurrence_id ? slot : null, changes));
    }
    if (!before && Object.keys(custom).length) await writeCustomValues(context, "events", id, custom);
    const occurrence = scope === "all" ? {} : { scope, occurrence: slot };
    context.audit({
      target_id: id,
      label: saved.title,
      before: summaryOf(event),
      after: { ...summaryOf(saved), ...occurrence },
    });
    return presentEvent(context, saved, scope === "one" ? slot : undefined);
  },
});

export const deleteEvent = defineOperation({
  name: "calendar_events.delete",
  summary: "Delete an event, or one, the following or all occurrences of a series.",
  permission: calendarPermissions.write,
  route: { method: "DELETE", path: "/calendar-events/{id}" },
  input: eventTargetSchema,
  output: byIdSchema,
  async run(context, { id, version, ...target }) {
    const event = await lockEvent(context, id, version);
    const { slot, scope } = aimAt(event.timing, target);
    const rest = scope === "one" ? removeOne(event, slot) : scope === "following" && splitSeries(event, slot).before;
    if (rest) await rewriteEvent(context, id, rest);
    else await eraseEvents(context, { id });
    const occurrence = rest ? { scope, occurrence: slot } : {};
    context.audit({ target_id: id, label: event.title, before: { ...summaryOf(event), ...occurrence } });
    return { id };
  },
});
