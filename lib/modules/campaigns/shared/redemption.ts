import { z } from "zod";
import { idSchema, instantSchema } from "@/lib/core/schemas";
import { type LabelledReward, campaignSchema } from "./campaign";
import { codeSchema } from "./code";
import { CHANNELS, FAILURE_REASONS } from "./refusals";

export const MAX_PLAYER_ID_LENGTH = 191;
export const STATISTICS_PERIODS = ["24h", "7d", "30d", "90d"] as const;

/** The `data` of a successful redeem reply. */
export interface Redeemed {
  code: string;
  reusable: boolean;
  redeemed_at: string | null;
  campaign: { id: number; name: string; description: string | null };
  rewards: LabelledReward[];
}

const attemptFields = {
  id: z.string(),
  code: z.string(),
  player_id: z.string().nullable(),
  channel: z.enum(CHANNELS),
  address: z.string().nullable(),
  created_at: instantSchema,
};

export const redemptionSchema = z.object({
  ...attemptFields,
  campaign_id: z.string(),
  status: z.enum(["redeemed", "undone"]),
  user_agent: z.string().nullable(),
  undone_at: instantSchema.nullable(),
  undone_by: z.string().nullable(),
  undo_reason: z.string().nullable(),
});

export const undoRedemptionSchema = z.object({ id: idSchema, reason: z.string().trim().min(1).max(500) });

export const redeemHistorySchema = z.object({
  /** Set when the text is a code. */
  code: codeSchema.nullable(),
  /** The record that the code was given to, for someone who may read it. */
  record: z.object({ id: z.string(), collection: z.string(), title: z.string() }).nullable(),
  campaigns: z.array(campaignSchema),
  redemptions: z.array(redemptionSchema),
  failures: z.array(
    z.object({ ...attemptFields, campaign_id: z.string().nullable(), reason: z.enum(FAILURE_REASONS) }),
  ),
  /** Whether older entries were left out. */
  has_more: z.boolean(),
});

export const redeemStatisticsSchema = z.object({
  redemption_count: z.number(),
  player_count: z.number(),
  failure_count: z.number(),
  /** A day in the workspace's time zone, or for `24h` the instant that an hour starts. */
  series: z.array(z.object({ date: z.string(), redeemed: z.number(), refused: z.number() })),
  failures: z.array(z.object({ reason: z.enum(FAILURE_REASONS), count: z.number() })),
});

export type Redemption = z.output<typeof redemptionSchema>;
export type RedeemHistory = z.output<typeof redeemHistorySchema>;
export type RedeemStatistics = z.output<typeof redeemStatisticsSchema>;
export type StatisticsPeriod = (typeof STATISTICS_PERIODS)[number];

/** The support screen for a code or a player, below `/admin/{workspace}`. */
export function supportPath(text: string): string {
  return `/code-support?q=${encodeURIComponent(text)}`;
}
