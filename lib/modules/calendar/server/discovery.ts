import type { SearchSource } from "@/lib/platform/server-module";
import { calendarPermissions } from "../manifest";
import { wallFormat, wallOf } from "../schema";
import { calendarList } from "./calendars";
import { toEvent } from "./events/event-rows";
import { eventList } from "./events/get-events";

export const calendarSearch: SearchSource[] = [
  {
    label: "calendar.label",
    icon: "calendar-days",
    permission: calendarPermissions.read,
    async search(context, search, take) {
      const { db, actor } = context;
      const [scope, orderBy] = [{ search, filter: {} }, { id: "desc" } as const];
      const calendars = await db.calendar.findMany({ where: await calendarList.where(context, scope), orderBy, take });
      const events = await db.calendarEvent.findMany({ where: await eventList.where(context, scope), orderBy, take });
      return [
        ...calendars.map(({ id, name }) => ({ title: name, path: `/calendars/${id}` })),
        ...events.map(toEvent).map(({ calendar_id, title, timing }) => ({
          title,
          subtitle: wallFormat(actor.locale, "date").format(wallOf(timing.start)),
          path: `/calendars/${calendar_id}?date=${timing.start.slice(0, 10)}`,
        })),
      ].slice(0, take);
    },
  },
];
