import { createHash } from "node:crypto";
import { byIdSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { type Download, downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { calendarPermissions } from "../manifest";
import { addDays, todayIn } from "../schema";
import { findCalendar, type StoredCalendar } from "./calendar-rows";
import { toEvent } from "./events/event-rows";
import { providedSuffix } from "./ics/store-file";
import { type ExportedEvent, writeIcs } from "./ics/write-ics";
import { providedEvents, publicPart } from "./providers/gather";
import { windowOf } from "./recurrence/expand";

/** A provider answers for a window, so a file holds its events for these days around today. */
const PROVIDED_DAYS = { before: 90, after: 366 };

/**
 * A calendar as a file. A member's download has all that they can see; a feed link's has only the published
 * providers; and the public feed's has no private events either.
 */
export async function calendarFile(
  context: Context,
  calendar: StoredCalendar,
  reader: "member" | "link" | "public",
): Promise<Download> {
  const { time_zone } = context.workspace;
  const today = todayIn(time_zone);
  const rows = await context.db.calendarEvent.findMany({ where: { calendar_id: calendar.id }, orderBy: { id: "asc" } });
  const provided = await providedEvents(context, {
    calendar,
    window: windowOf(
      { from: addDays(today, -PROVIDED_DAYS.before), to: addDays(today, PROVIDED_DAYS.after) },
      time_zone,
    ),
    audience: reader === "member" ? "members" : "public",
    // A feed that failed would stop every subscriber's copy. The calendar's screen names the provider.
    onRefusal: () => undefined,
  });
  const events: ExportedEvent[] = [
    ...rows.map(toEvent).map((event) => ({ ...event, sequence: event.version - 1 })),
    ...provided.map((event) => ({
      ...event,
      uid: event.id + providedSuffix(calendar.id),
      sequence: 0,
      updated_at: new Date(today),
    })),
  ];
  const text = await writeIcs(calendar.name, time_zone, reader === "public" ? events.flatMap(publicPart) : events);
  const body = Buffer.from(text);
  const tag = createHash("sha256").update(body).digest("base64url");
  return { name: `${calendar.name}.ics`, type: "text/calendar; charset=utf-8", body, tag };
}

export const exportCalendar = defineOperation({
  name: "calendars.export",
  summary: "Download a calendar as an ICS file.",
  permission: calendarPermissions.read,
  route: { method: "GET", path: "/calendars/{id}/export" },
  input: byIdSchema,
  output: downloadSchema,
  run: async (context, { id }) => calendarFile(context, await findCalendar(context, id), "member"),
});
