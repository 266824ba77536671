import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { type Purpose, readCustomValues } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import type { Campaign as CampaignRow, Prisma } from "@/lib/platform/db";
import type { campaignSchema, CampaignStatus, Reward } from "../schema";
import { readRewardTypes } from "./reward-labels";

export type CampaignOutput = z.input<typeof campaignSchema>;

export async function findCampaign({ db }: Context, id: string): Promise<CampaignRow> {
  return found(await db.campaign.findUnique({ where: { id } }), msg("campaigns.errors.no_campaign"));
}

export function statusOf({ start_at, end_at, paused }: CampaignRow): CampaignStatus {
  const now = new Date();
  if (end_at && end_at < now) return "expired";
  if (paused) return "paused";
  return start_at && start_at > now ? "scheduled" : "active";
}

/** The campaigns for which `statusOf` gives this status. */
export function withStatus(status: string): Prisma.CampaignWhereInput {
  const now = new Date();
  const current = { OR: [{ end_at: null }, { end_at: { gte: now } }] };
  const started = { OR: [{ start_at: null }, { start_at: { lte: now } }] };
  if (status === "expired") return { end_at: { lt: now } };
  if (status === "paused") return { ...current, paused: true };
  if (status === "scheduled") return { ...current, paused: false, start_at: { gt: now } };
  return status === "active" ? { AND: [current, started], paused: false } : { id: { in: [] } };
}

export function rewardsOf(campaign: CampaignRow): Reward[] {
  return campaign.rewards as Reward[];
}

/** "500 × Coins, 5 × Energy", for a sheet or a voucher. */
export function describeRewards(rewards: CampaignOutput["rewards"], locale?: string): string {
  const parts = rewards.map(({ type, label, amount = 1 }) =>
    translate(msg("campaigns.rewards.short", { amount, name: label ?? type }), locale),
  );
  return new Intl.ListFormat(locale, { type: "unit" }).format(parts);
}

export async function presentCampaigns(
  context: Context,
  rows: CampaignRow[],
  privacy?: Purpose,
): Promise<CampaignOutput[]> {
  if (!rows.length) return [];
  const { db } = context;
  const where = { campaign_id: { in: rows.map((row) => row.id) } };
  const labels = new Map((await readRewardTypes(context)).types.map(({ key, label }) => [key, label]));
  const batches = await db.codeBatch.groupBy({ by: ["campaign_id"], where, _sum: { completed_count: true } });
  const used = await db.redemption.groupBy({ by: ["campaign_id"], where: { ...where, undone_at: null }, _count: true });
  const custom = await readCustomValues(context, "campaigns", where.campaign_id.in, privacy);
  return rows.map((row) => ({
    ...row,
    status: statusOf(row),
    custom: found(custom.get(row.id)),
    rewards: rewardsOf(row).map((reward) => ({ ...reward, label: labels.get(reward.type) })),
    code_count: batches.find((group) => group.campaign_id === row.id)?._sum.completed_count ?? 0,
    redemption_count: used.find((group) => group.campaign_id === row.id)?._count ?? 0,
  }));
}

export async function presentCampaign(context: Context, row: CampaignRow): Promise<CampaignOutput> {
  return found((await presentCampaigns(context, [row]))[0]);
}
