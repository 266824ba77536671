import { idSchema } from "@/lib/core/schemas";
import { writeCustomValues } from "@/lib/modules/collections/server";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../../manifest";
import { BLANK_DETAILS, eventInputSchema, eventSchema, pickDetails } from "../../schema";
import { findCalendar } from "../calendar-rows";
import { buildTiming } from "../recurrence/build-timing";
import { presentEvent } from "./event-rows";
import { checkImage, insertEvent, summaryOf } from "./save-event";

export const createEvent = defineOperation({
  name: "calendar_events.create",
  summary: "Add an event or a series to a calendar. Its zone is the workspace's unless given.",
  permission: calendarPermissions.write,
  route: { method: "POST", path: "/calendars/{calendar_id}/events", status: 201 },
  input: eventInputSchema.extend({ calendar_id: idSchema }),
  output: eventSchema,
  async run(context, { calendar_id, time_zone = context.workspace.time_zone, custom = {}, ...input }) {
    await findCalendar(context, calendar_id);
    await checkImage(context, input.image_id);
    const event = await insertEvent(context, calendar_id, {
      details: { ...BLANK_DETAILS, ...pickDetails(input) },
      timing: buildTiming(input, { time_zone, observances: null }),
    });
    await writeCustomValues(context, "events", event.id, custom);
    context.audit({ target_id: event.id, label: event.title, after: summaryOf(event) });
    return presentEvent(context, event);
  },
});
