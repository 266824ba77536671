import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { type CalendarSubscription, Prisma } from "@/lib/platform/db";
import { sendRequest } from "@/lib/platform/outbound";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { decrypt } from "@/lib/platform/secrets";
import { MINUTE } from "../../schema";
import { lockCalendar } from "../calendar-rows";
import { eraseEvents } from "../events/event-rows";
import { type FileEvent, type IcsFile, readIcs } from "../ics/read-ics";
import { MAX_REPORTED, storeEvents } from "../ics/store-file";
import { MAX_FILE_BYTES } from "../import-calendar";

const ERASED_AT_ONCE = 5000;

/** Null when it has not changed. */
async function fetchFile(
  actor: Actor,
  { url, host, etag }: CalendarSubscription,
): Promise<[IcsFile, string | null] | null> {
  const reply = await sendRequest({
    url: decrypt(url),
    headers: { accept: "text/calendar, */*;q=0.5", ...(etag && { "if-none-match": etag }) },
    maxBytes: MAX_FILE_BYTES,
    timeoutSeconds: 60,
  });
  if (reply.status === 304 && etag) return null;
  if (reply.status !== 200)
    throw new AppError("invalid", msg("calendar.errors.feed_status", { host, status: String(reply.status) }));
  const file = await readIcs(reply.body, actor.workspace.time_zone, actor.locale);
  // What is missing from it would be deleted.
  if (!file.complete) throw new AppError("invalid", msg("calendar.import.file_cut_short"));
  return [file, reply.headers.get("etag")];
}

async function mirror(context: Context, { id, calendar_id }: CalendarSubscription, file: IcsFile): Promise<void> {
  await storeEvents(context, { calendar_id, subscription_id: id }, file.events);
  // An event that has become unreadable keeps its last good version.
  const unreadable = new Set(file.errors.flatMap(({ uid }) => uid ?? []));
  const listed = new Set(file.events.map(({ uid }) => uid));
  const isKept = ({ uid, split_from }: Pick<FileEvent, "uid" | "split_from">): boolean =>
    listed.has(uid) || (unreadable.has(split_from ?? uid) && !listed.has(split_from ?? uid));
  const held = await context.db.calendarEvent.findMany({
    where: { subscription_id: id },
    select: { id: true, uid: true, split_from: true },
  });
  const gone = held.filter((event) => !isKept(event)).map((event) => event.id);
  for (let start = 0; start < gone.length; start += ERASED_AT_ONCE)
    await eraseEvents(context, { id: { in: gone.slice(start, start + ERASED_AT_ONCE) } });
}

export const refreshJob = defineJob({
  name: "calendar_subscriptions.refresh",
  payload: byIdSchema,
  async run({ actor }, where) {
    const subscription = await inWorkspace(actor, ({ db }) => db.calendarSubscription.findUnique({ where }));
    if (!subscription) return;
    const [file, etag] = (await fetchFile(actor, subscription)) ?? [];
    await inWorkspace(actor, async (context) => {
      await lockCalendar(context, subscription.calendar_id);
      // It may have been removed, or given another address, while the file was on its way.
      const current = await context.db.calendarSubscription.findUnique({ where });
      if (!current || decrypt(current.url) !== decrypt(subscription.url)) return;
      if (file) await mirror(context, current, file);
      const errors = file?.errors.slice(0, MAX_REPORTED).map(({ line, title, reason }) => ({ line, title, reason }));
      await context.db.calendarSubscription.update({
        where,
        data: {
          status: "completed",
          error: Prisma.DbNull,
          refreshed_at: new Date(),
          name: current.name || file?.name,
          errors: errors as Prisma.InputJsonValue | undefined,
          etag,
        },
      });
    });
  },
  async onFailure({ db }, where, reason) {
    await db.calendarSubscription.updateMany({ where, data: { status: "failed", error: { ...reason } } });
  },
});

/** Orders a refresh now, and sets the time of the next. */
export async function orderRefresh(context: Context, { id, refresh_minutes }: CalendarSubscription): Promise<void> {
  const next_refresh_at = new Date(Date.now() + refresh_minutes * MINUTE);
  await context.db.calendarSubscription.update({ where: { id }, data: { status: "pending", next_refresh_at } });
  await enqueue(context, refreshJob, { id });
}

export const refreshSubscriptions: Schedule = {
  everySeconds: 60,
  due: Prisma.sql`SELECT workspace_id FROM calendar_subscriptions WHERE next_refresh_at <= now()`,
  job: defineJob({
    name: "calendar_subscriptions.refresh_due",
    payload: z.object({}),
    run: ({ actor }) =>
      inWorkspace(actor, async (context) => {
        const due = await context.db.calendarSubscription.findMany({ where: { next_refresh_at: { lte: new Date() } } });
        for (const subscription of due) await orderRefresh(context, subscription);
      }),
  }),
};
