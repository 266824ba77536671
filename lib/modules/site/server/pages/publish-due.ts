import type { Context } from "@/lib/platform/context";
import { loadSite } from "../site";
import { trackFiles } from "./page-rows";

/**
 * Publishes the pages whose time has come, and gives the time of the next. Whatever reads pages calls it first,
 * so a schedule holds to the second without a worker.
 */
export async function publishDue(context: Context): Promise<Date | null> {
  const { db } = context;
  const now = new Date();
  const waiting = await db.page.findMany({
    where: { publish_at: { not: null } },
    orderBy: { publish_at: "asc" },
    select: { publish_at: true },
  });
  const times = waiting.flatMap(({ publish_at }) => publish_at ?? []);
  // Even an update of no rows counts as a write, which would drop the site's cache.
  if (times.some((time) => time <= now)) {
    const rows = await db.$queryRaw<{ id: string }[]>`
      UPDATE pages SET live = scheduled, live_at = publish_at, published_at = coalesce(published_at, publish_at),
                       scheduled = NULL, publish_at = NULL
      WHERE publish_at <= ${now} RETURNING id`;
    const site = await loadSite(context);
    for (const page of await db.page.findMany({ where: { id: { in: rows.map(({ id }) => id) } } }))
      await trackFiles(context, site, page);
  }
  return times.find((time) => time > now) ?? null;
}
