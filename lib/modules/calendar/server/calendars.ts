import { newId } from "@/lib/core/ids";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema, idSchema } from "@/lib/core/schemas";
import { authorise } from "@/lib/platform/context";
import { defineList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../manifest";
import { calendarInputSchema, calendarSchema } from "../schema";
import {
  lockCalendar,
  packSetup,
  presentCalendar,
  presentCalendars,
  type StoredCalendar,
  toCalendar,
} from "./calendar-rows";
import { checkHours } from "./defaults";
import { eraseEvents } from "./events/event-rows";
import { checkProviders } from "./providers/check-providers";

const { read, write, publish } = calendarPermissions;

export const calendarList = defineList({
  model: "calendar",
  search: ["name", "description"],
  sorts: { name: "name", created_at: "id" },
});

function audited({ name, public: isPublic, public_custom_fields, providers }: StoredCalendar): object {
  const published = providers.filter((use) => use.published).map((use) => use.provider);
  return { name, public: isPublic, public_custom_fields, published_providers: published };
}

export const createCalendar = defineOperation({
  name: "calendars.create",
  summary: "Create a calendar. Making it public needs the permission to publish.",
  permission: write,
  route: { method: "POST", path: "/calendars", status: 201 },
  input: calendarInputSchema,
  output: calendarSchema,
  async run(context, { providers = [], display = {}, ...columns }) {
    if (columns.public || columns.public_custom_fields) authorise(context.actor, publish);
    checkHours(display, "display.");
    await checkProviders(context, providers, []);
    const data = { ...columns, id: newId("cal"), setup: packSetup({ providers, display }) };
    const calendar = toCalendar(await context.db.calendar.create({ data }));
    context.audit({ target_id: calendar.id, label: calendar.name, after: audited(calendar) });
    return presentCalendar(context, calendar.id);
  },
});

export const updateCalendar = defineOperation({
  name: "calendars.update",
  summary: "Change a calendar. Changing what the public sees of it needs the permission to publish.",
  permission: write,
  route: { method: "PATCH", path: "/calendars/{id}" },
  input: calendarInputSchema.partial().extend({ id: idSchema }),
  output: calendarSchema,
  async run(context, { id, ...changes }) {
    const before = await lockCalendar(context, id);
    const { providers = before.providers, display = before.display, ...columns } = changes;
    for (const key of ["public", "public_custom_fields"] as const)
      if ((columns[key] ?? before[key]) !== before[key]) authorise(context.actor, publish);
    checkHours(display, "display.");
    await checkProviders(context, providers, before.providers);
    const data = { ...columns, setup: packSetup({ providers, display }) };
    const after = toCalendar(await context.db.calendar.update({ where: { id }, data }));
    context.audit({ target_id: id, label: after.name, before: audited(before), after: audited(after) });
    return presentCalendar(context, id);
  },
});

export const deleteCalendar = defineOperation({
  name: "calendars.delete",
  summary: "Delete a calendar with its events, subscriptions and feed links.",
  permission: write,
  route: { method: "DELETE", path: "/calendars/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const calendar = await lockCalendar(context, id);
    if (calendar.public) authorise(context.actor, publish);
    const events = await eraseEvents(context, { calendar_id: id });
    context.audit({ target_id: id, label: calendar.name, before: { ...audited(calendar), events } });
    return context.db.calendar.delete({ where: { id } });
  },
});

export const getCalendar = defineOperation({
  name: "calendars.get",
  summary: "Read a calendar and its settings.",
  permission: read,
  route: { method: "GET", path: "/calendars/{id}" },
  input: byIdSchema,
  output: calendarSchema,
  run: (context, { id }) => presentCalendar(context, id),
});

export const listCalendars = defineOperation({
  name: "calendars.list",
  summary: "List calendars, oldest first.",
  permission: read,
  route: { method: "GET", path: "/calendars" },
  input: listQuerySchema,
  output: pageSchema(calendarSchema),
  async run(context, query) {
    const { data, meta } = await calendarList.page(context, query, (window) => context.db.calendar.findMany(window));
    return { data: await presentCalendars(context, data.map(toCalendar)), meta };
  },
});
