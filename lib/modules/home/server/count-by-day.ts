import { Temporal } from "temporal-polyfill";
import type { Context } from "@/lib/platform/context";
import type { Prisma } from "@/lib/platform/db";
import { CHART_DAYS } from "../schema";

export interface DailyCounts {
  total: number;
  days: { date: string; count: number }[];
}

/** Days start at the workspace's midnight. The bounds are worked out here, as PostgreSQL may not know its zone. */
export async function countByDay({ db, workspace }: Context, rows: Prisma.Sql): Promise<DailyCounts> {
  const today = Temporal.Now.plainDateISO(workspace.time_zone);
  const dates = Array.from({ length: CHART_DAYS }, (_, index) => today.subtract({ days: CHART_DAYS - 1 - index }));
  const starts = dates.map((date) => date.toZonedDateTime(workspace.time_zone).toInstant().toString());
  // Bucket 0 holds everything before the first day.
  const buckets = await db.$queryRaw<{ bucket: number | null; count: number }[]>`
    SELECT width_bucket(at::timestamptz, (SELECT ${starts}::text[]::timestamptz[])) AS bucket, count(*)::int AS count
    FROM (${rows}) counted GROUP BY 1`;
  const counts = new Map(buckets.map(({ bucket, count }) => [bucket, count]));
  return {
    total: buckets.reduce((sum, { count }) => sum + count, 0),
    days: dates.map((date, index) => ({ date: date.toString(), count: counts.get(index + 1) ?? 0 })),
  };
}
