import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { idSchema } from "@/lib/core/schemas";
import { Prisma } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { type FailureReason, redeemStatisticsSchema, STATISTICS_PERIODS, type StatisticsPeriod } from "../schema";
import { findCampaign } from "./campaign-rows";

/** Each day or hour of the period, oldest first. Days are the workspace's, so some have 23 or 25 hours. */
function bucketsOf(period: StatisticsPeriod, timeZone: string): { date: string; start: Date }[] {
  const now = Temporal.Now.zonedDateTimeISO(timeZone);
  const length = parseInt(period);
  return Array.from({ length }, (_, index) => {
    const back = length - 1 - index;
    if (period === "24h") {
      const start = new Date(
        now.round({ smallestUnit: "hour", roundingMode: "floor" }).subtract({ hours: back }).epochMilliseconds,
      );
      return { date: start.toISOString(), start };
    }
    const day = now.toPlainDate().subtract({ days: back });
    return { date: day.toString(), start: new Date(day.toZonedDateTime(timeZone).epochMilliseconds) };
  });
}

export const getRedeemStatistics = defineOperation({
  name: "redemptions.statistics",
  summary: "Count redemptions over time and refusals by reason, for one campaign or for all.",
  permission: campaignPermissions.read,
  route: { method: "GET", path: "/redeem-statistics" },
  input: z.object({ campaign_id: idSchema.optional(), period: z.enum(STATISTICS_PERIODS).default("30d") }),
  output: redeemStatisticsSchema,
  async run(context, { campaign_id, period }) {
    const { db, workspace } = context;
    if (campaign_id) await findCampaign(context, campaign_id);
    const buckets = bucketsOf(period, workspace.time_zone);
    const starts = buckets.map(({ start }) => start.toISOString());
    const bucket = Prisma.sql`width_bucket(created_at, ${starts}::timestamptz[])`;
    const scope = Prisma.sql`created_at >= ${starts[0]}::timestamptz ${campaign_id ? Prisma.sql`AND campaign_id = ${campaign_id}` : Prisma.empty}`;
    // The list of campaigns lets the index serve the whole workspace too.
    const redemptions = Prisma.sql`redemptions WHERE ${scope} AND undone_at IS NULL AND campaign_id = ANY (ARRAY(SELECT id FROM campaigns))`;

    const redeemed = await db.$queryRaw<{ bucket: number; count: number }[]>`
      SELECT ${bucket} AS bucket, count(*)::int FROM ${redemptions} GROUP BY 1`;
    const [players] = await db.$queryRaw<
      { count: number }[]
    >`SELECT count(DISTINCT player_id)::int FROM ${redemptions}`;
    const refused = await db.$queryRaw<{ bucket: number; reason: FailureReason; count: number }[]>`
      SELECT ${bucket} AS bucket, reason, count(*)::int FROM redeem_failures WHERE ${scope} GROUP BY 1, 2`;

    const sum = (rows: { count: number }[]): number => rows.reduce((total, { count }) => total + count, 0);
    return {
      redemption_count: sum(redeemed),
      player_count: players?.count ?? 0,
      failure_count: sum(refused),
      series: buckets.map(({ date }, index) => ({
        date,
        redeemed: sum(redeemed.filter((row) => row.bucket === index + 1)),
        refused: sum(refused.filter((row) => row.bucket === index + 1)),
      })),
      failures: [...new Set(refused.map((row) => row.reason))]
        .map((reason) => ({ reason, count: sum(refused.filter((row) => row.reason === reason)) }))
        .sort((a, b) => b.count - a.count),
    };
  },
});
