import { z } from "zod";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { fieldSchema } from "@/lib/modules/collections/schema";
import { customFields } from "@/lib/modules/collections/server";
import { defineList, defineOptions } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../../manifest";
import { eventInputSchema, eventSchema, eventTargetSchema, parseRule, SECOND, wallOf } from "../../schema";
import { buildTiming } from "../recurrence/build-timing";
import { findSlot } from "../recurrence/edit-series";
import { slotText } from "../recurrence/series";
import { firstSlot } from "../recurrence/slots";
import { findEvent, presentEvent, presentEvents, toEvent } from "./event-rows";

const permission = calendarPermissions.read;
const PREVIEWED = 6;

export const eventList = defineList({
  model: "calendarEvent",
  search: ["title", "category"],
  sorts: { title: "title", starts_at: "first_at", created_at: "id", updated_at: "updated_at" },
  defaultSort: "-created_at",
  filters: {
    calendar_id: { column: "calendar_id", related: { model: "calendar", label: "name" } },
    title: { column: "title" },
    category: { column: "category" },
  },
});

export const listEvents = defineOperation({
  name: "calendar_events.list",
  summary: "List the stored events of every calendar, newest first. A series is one event.",
  permission,
  route: { method: "GET", path: "/calendar-events" },
  input: listQuerySchema,
  output: pageSchema(eventSchema),
  async run(context, query) {
    const { data, meta } = await eventList.page(context, query, (window) => context.db.calendarEvent.findMany(window));
    return { data: await presentEvents(context, data.map(toEvent)), meta };
  },
});

export const eventOptions = defineOptions(eventList, listEvents);

export const getEvent = defineOperation({
  name: "calendar_events.get",
  summary: "Read an event. With `recurrence_id`, the times and details are that occurrence's.",
  permission,
  route: { method: "GET", path: "/calendar-events/{id}" },
  input: eventTargetSchema.pick({ id: true, recurrence_id: true }),
  output: eventSchema,
  async run(context, { id, recurrence_id }) {
    const event = await findEvent(context, id);
    return presentEvent(context, event, recurrence_id ? findSlot(event.timing, recurrence_id) : undefined);
  },
});

export const listEventFields = defineOperation({
  name: "calendar_events.fields",
  summary: "List the custom fields that events have.",
  permission,
  route: { method: "GET", path: "/calendar-events/fields" },
  input: z.object({}),
  output: z.array(fieldSchema),
  run: (context) => customFields(context, "events"),
});

export const previewRule = defineOperation({
  name: "calendar_events.preview",
  summary: "Check a recurrence rule, and give its first dates on the event's own clocks.",
  permission,
  route: { method: "GET", path: "/calendar-events/preview" },
  input: eventInputSchema.pick({ starts_at: true, time_zone: true, rrule: true }),
  output: z.object({ dates: z.array(z.string()), more: z.boolean() }),
  async run({ workspace }, { time_zone = workspace.time_zone, ...input }) {
    const timing = buildTiming(input, { time_zone, observances: null });
    const [start, end] = [wallOf(timing.start), timing.rule_end ? wallOf(timing.rule_end) : Number.MAX_VALUE];
    const slots = [start];
    while (timing.rrule && slots.length <= PREVIEWED) {
      const next = firstSlot(parseRule(timing.rrule), start, (slots.at(-1) ?? start) + SECOND, 100);
      if (next === null || next > end) break;
      slots.push(next);
    }
    return { dates: slots.slice(0, PREVIEWED).map((slot) => slotText(timing, slot)), more: slots.length > PREVIEWED };
  },
});
