import { invalidField, isAppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { requireFile } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { Series } from "../recurrence/series";
import { columnsOf, noteImages, type StoredEvent, toEvent } from "./event-rows";

export async function checkImage(context: Context, id: string | null | undefined): Promise<void> {
  try {
    if (id) await requireFile(context, id, "image");
  } catch (error) {
    throw isAppError(error) ? invalidField("image_id", error.reason) : error;
  }
}

export async function insertEvent(
  context: Context,
  calendar_id: string,
  series: Series,
  origin?: Pick<StoredEvent, "split_from" | "split_at" | "fingerprint">,
): Promise<StoredEvent> {
  const id = newId("evt");
  const data = { id, calendar_id, uid: `${id}@tungsten`, ...origin, ...columnsOf(series) };
  const event = toEvent(await context.db.calendarEvent.create({ data }));
  await noteImages(context, [event]);
  return event;
}

export async function rewriteEvent(context: Context, id: string, series: Series): Promise<StoredEvent> {
  const data = { ...columnsOf(series), version: { increment: 1 }, updated_at: new Date() };
  const event = toEvent(await context.db.calendarEvent.update({ where: { id }, data }));
  await noteImages(context, [event]);
  return event;
}

/** For the audit log. */
export function summaryOf({ details, timing }: Series): object {
  return { title: details.title, start: timing.start, time_zone: timing.time_zone, rrule: timing.rrule };
}
