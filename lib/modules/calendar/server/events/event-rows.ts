import type { z } from "zod";
import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { deleteCustomValues, readCustomValues } from "@/lib/modules/collections/server";
import { removeFileUses, setFileUses } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { CalendarEvent as EventRow, Prisma } from "@/lib/platform/db";
import { type eventSchema, timeText, wallAt } from "../../schema";
import { occurrenceAt } from "../recurrence/edit-series";
import { boundsOf, type Series } from "../recurrence/series";
import { zoneOf } from "../recurrence/zones";

export type StoredEvent = Omit<EventRow, "series"> & Series;

const ERASED_AT_ONCE = 5000;

export function toEvent<Row extends Pick<EventRow, "series">>({ series, ...row }: Row): Omit<Row, "series"> & Series {
  const { details, timing } = series as unknown as Series;
  return { ...row, details, timing };
}

/** The columns that follow from a series. */
export function columnsOf({
  details,
  timing,
}: Series): Pick<EventRow, "title" | "category" | "first_at" | "last_at"> & { series: Prisma.InputJsonObject } {
  const series = { format: 1, details, timing } as unknown as Prisma.InputJsonObject;
  return { title: details.title, category: details.category, series, ...boundsOf(timing) };
}

export async function findEvent({ db }: Context, id: string): Promise<StoredEvent> {
  return toEvent(found(await db.calendarEvent.findUnique({ where: { id } }), msg("calendar.errors.no_event")));
}

/** The event, locked for a change to the version that the person was looking at. */
export async function lockEvent(context: Context, id: string, version?: number): Promise<StoredEvent> {
  // An import holds the calendar between reading its events and writing them.
  await context.db.$executeRaw`
    SELECT FROM calendars WHERE id = (SELECT calendar_id FROM calendar_events WHERE id = ${id}) FOR SHARE`;
  await context.db.$executeRaw`SELECT FROM calendar_events WHERE id = ${id} FOR UPDATE`;
  const event = await findEvent(context, id);
  if (event.subscription_id) throw new AppError("conflict", msg("calendar.errors.subscribed"));
  if (version !== undefined && version !== event.version)
    throw new AppError("conflict", msg("calendar.errors.changed_since"));
  return event;
}

export function imagesOf({ details, timing }: Series): string[] {
  return [details, ...timing.overrides.map((each) => each.details)].flatMap(({ image_id }) => image_id ?? []);
}

export async function noteImages(
  context: Context,
  events: (Series & Pick<EventRow, "id" | "calendar_id">)[],
): Promise<void> {
  const uses = events.flatMap((event) =>
    imagesOf(event).map((file_id) => ({
      owner_type: "calendar_event",
      owner_id: event.id,
      slot: file_id,
      file_id,
      label: event.details.title,
      path: `/calendars/${event.calendar_id}?event=${event.id}`,
    })),
  );
  await setFileUses(
    context,
    events.map(({ id }) => id),
    uses,
  );
}

/** Deletes events with their custom values and their hold on images, and says how many. */
export async function eraseEvents(context: Context, where: Prisma.CalendarEventWhereInput): Promise<number> {
  const all = (await context.db.calendarEvent.findMany({ where, select: { id: true } })).map(({ id }) => id);
  for (let start = 0; start < all.length; start += ERASED_AT_ONCE) {
    const ids = all.slice(start, start + ERASED_AT_ONCE);
    await deleteCustomValues(context, "events", ids);
    await removeFileUses(context, { ownerIds: ids });
    await context.db.calendarEvent.deleteMany({ where: { id: { in: ids } } });
  }
  return all.length;
}

/** With a slot, the times and details are that occurrence's. */
export async function presentEvents(
  context: Context,
  events: StoredEvent[],
  slot?: string,
): Promise<z.input<typeof eventSchema>[]> {
  const custom = await readCustomValues(
    context,
    "events",
    events.map(({ id }) => id),
  );
  return events.map((event) => {
    const { time_zone, rrule, exdates, rdates, overrides, start } = event.timing;
    const own = { ...event, timing: { ...event.timing, overrides: [] } };
    const { span, details } = slot ? occurrenceAt(event, slot) : occurrenceAt(own, start);
    const local = (text: string): string =>
      span.all_day ? text : timeText(wallAt(zoneOf(event.timing), Date.parse(text)));
    return {
      ...event,
      ...details,
      ...span,
      local_starts_at: local(span.starts_at),
      local_ends_at: local(span.ends_at),
      time_zone,
      rrule,
      exdates,
      rdates,
      changed_occurrences: overrides.map((each) => each.recurrence_id),
      custom: found(custom.get(event.id)),
    };
  });
}

export async function presentEvent(
  context: Context,
  event: StoredEvent,
  slot?: string,
): Promise<z.input<typeof eventSchema>> {
  return found((await presentEvents(context, [event], slot))[0]);
}
