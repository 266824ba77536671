import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { Calendar as CalendarRow, Prisma } from "@/lib/platform/db";
import { env } from "@/lib/platform/env";
import { type calendarSchema, type DisplayChanges, type ProviderUse, resolveDisplay } from "../schema";

interface Setup {
  providers: ProviderUse[];
  display: DisplayChanges;
}

export type StoredCalendar = Omit<CalendarRow, "setup"> & Setup;

export function packSetup(setup: Partial<Setup>): Prisma.InputJsonObject {
  return { format: 1, ...setup } as Prisma.InputJsonObject;
}

export function toCalendar({ setup, ...row }: CalendarRow): StoredCalendar {
  const { providers, display } = setup as unknown as Setup;
  return { ...row, providers, display };
}

export async function findCalendar({ db }: Context, id: string): Promise<StoredCalendar> {
  return toCalendar(found(await db.calendar.findUnique({ where: { id } }), msg("calendar.errors.not_found")));
}

/** Imports and refreshes of one calendar take turns, or two at once would both make the same events. */
export async function lockCalendar(context: Context, id: string): Promise<StoredCalendar> {
  await context.db.$executeRaw`SELECT FROM calendars WHERE id = ${id} FOR NO KEY UPDATE`;
  return findCalendar(context, id);
}

export async function workspaceDisplay({ db }: Context): Promise<DisplayChanges> {
  return ((await db.calendarDefaults.findFirst())?.setup as Partial<Setup> | undefined)?.display ?? {};
}

/** Where public calendars are, as a path that works on every host that serves the site. */
export function calendarsPath(slug: string): string {
  return `/w/${slug}/calendars`;
}

/** The same in full, on the workspace's own domain once it has one. */
export async function calendarsUrl({ db }: Context): Promise<string> {
  const { slug, domain, domain_verified_at } = await db.workspace.findFirstOrThrow();
  return domain_verified_at ? `https://${domain}/calendars` : env().PUBLIC_URL + calendarsPath(slug);
}

export async function presentCalendars(
  context: Context,
  calendars: StoredCalendar[],
): Promise<z.input<typeof calendarSchema>[]> {
  const where = { calendar_id: { in: calendars.map(({ id }) => id) } };
  const counts = await context.db.calendarEvent.groupBy({ by: "calendar_id", where, _count: true });
  const [defaults, base] = [await workspaceDisplay(context), await calendarsUrl(context)];
  return calendars.map((calendar) => {
    const page = `${base}/${calendar.id}`;
    const urls = { page, embed: `${page}?embed=1`, script: `${base}/embed.js`, feed: `${page}/feed.ics` };
    return {
      ...calendar,
      resolved_display: resolveDisplay(defaults, calendar.display),
      event_count: counts.find(({ calendar_id }) => calendar_id === calendar.id)?._count ?? 0,
      urls: calendar.public ? urls : null,
    };
  });
}

export async function presentCalendar(context: Context, id: string): Promise<z.input<typeof calendarSchema>> {
  return found((await presentCalendars(context, [await findCalendar(context, id)]))[0]);
}
