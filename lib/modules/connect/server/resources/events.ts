import { found, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { CalendarEvent } from "@/lib/modules/calendar/schema";
import {
  createEvent,
  deleteEvent,
  getCalendar,
  getEvent,
  listCalendars,
  listEvents,
  updateEvent,
} from "@/lib/modules/calendar/server";
import type { Context } from "@/lib/platform/context";
import { builtInField, word } from "./built-in-field";
import { nestCustomValues, offeredCustomFields, withCustomValues } from "./custom-fields";
import type { Resource, Row, Values } from "./resource";

// The protocol takes any name with `private` in it for a secret, so that flag is offered as its opposite.

function toRows(context: Context, events: CalendarEvent[]): Promise<Row[]> {
  const rows = events.map((event) => ({ ...event, public: !event.private }));
  return withCustomValues(context, "events", rows);
}

function toInput<Input>({ public: shown, ...values }: Values): Input {
  if (shown === undefined) return nestCustomValues(values);
  if (typeof shown !== "boolean") throw invalidField("public", msg("core.validation.type", { expected: "boolean" }));
  return nestCustomValues({ ...values, private: !shown });
}

/** Read-only: it is how a caller learns which `calendar_id` to give an event. */
function calendars(context: Context): Resource {
  return {
    slug: "calendars",
    label: word(context, "calendars"),
    icon: "calendar",
    fields: (["name", "description"] as const).map((name) =>
      builtInField(context, name, "string", { searchable: true }),
    ),
    read: {
      permission: listCalendars.permission,
      list: (inner, query) => listCalendars.within(inner, { ...query, sort: "-created_at" }),
      get: (inner, id) => getCalendar.within(inner, { id }),
    },
  };
}

/** A series is one event, and a change or a deletion applies to all of it. */
async function events(context: Context): Promise<Resource> {
  const writable = true;
  const filtered = { writable, filterable: true };
  return {
    slug: "events",
    label: word(context, "events"),
    icon: "calendar-days",
    fields: [
      builtInField(context, "calendar_id", "string", { ...filtered, required: true }),
      builtInField(context, "title", "string", { ...filtered, required: true, searchable: true }),
      builtInField(context, "description", "string", { writable }),
      builtInField(context, "starts_at", "string", { writable, required: true, dated: true }),
      builtInField(context, "ends_at", "string", { writable, dated: true }),
      builtInField(context, "all_day", "boolean", { writable }),
      builtInField(context, "time_zone", "string", { writable }),
      builtInField(context, "rrule", "string", { writable }),
      builtInField(context, "location", "string", { writable }),
      builtInField(context, "category", "string", { ...filtered, searchable: true }),
      builtInField(context, "url", "url", { writable }),
      builtInField(context, "cancelled", "boolean", { writable }),
      builtInField(context, "public", "boolean", { writable }),
      ...(await offeredCustomFields(context, "events")).map((field) => ({ ...field, filterable: false })),
      builtInField(context, "created_at", "datetime"),
      builtInField(context, "updated_at", "datetime"),
    ],
    read: {
      permission: listEvents.permission,
      async list(inner, query) {
        const { data, meta } = await listEvents.within(inner, query);
        return { data: await toRows(inner, data), meta };
      },
      get: async (inner, id) => found((await toRows(inner, [await getEvent.within(inner, { id })]))[0]),
    },
    write: {
      permission: createEvent.permission,
      create: (inner, values) => createEvent.within(inner, toInput(values)),
      async update(inner, id, { calendar_id, ...values }) {
        if (calendar_id !== undefined && calendar_id !== (await getEvent.within(inner, { id })).calendar_id) {
          throw invalidField("calendar_id", msg("connect.errors.no_moving"));
        }
        return updateEvent.within(inner, toInput({ ...values, id }));
      },
    },
    delete: { permission: deleteEvent.permission, run: (inner, id) => deleteEvent.within(inner, { id }) },
  };
}

export async function eventResources(context: Context): Promise<Resource[]> {
  return [calendars(context), await events(context)];
}
