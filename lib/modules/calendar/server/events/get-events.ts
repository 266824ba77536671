import { z } from "zod";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { fieldSchema } from "@/lib/modules/collections/schema";
import { customFields } from "@/lib/modules/collections/server";
import { defineList, defineOptions } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../../manifest";
import { eventSchema, eventTargetSchema } from "../../schema";
import { findSlot } from "../recurrence/edit-series";
import { findEvent, presentEvent, presentEvents, toEvent } from "./event-rows";

const permission = calendarPermissions.read;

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
