import { z } from "zod";
import { idSchema, instantSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { shownValuesSchema, valuesSchema } from "@/lib/modules/collections/schema";
import { toInstant } from "./window";

export const CAMPAIGN_STATUSES = ["active", "scheduled", "paused", "expired"] as const;
export type CampaignStatus = (typeof CAMPAIGN_STATUSES)[number];

const rewardKeySchema = z.string().trim().min(1).max(64);

export const rewardSchema = z.object({
  type: rewardKeySchema,
  amount: z.int().min(1).default(1),
  item_id: z.int().min(0).nullish(),
  payload: z.union([z.record(z.string(), z.unknown()), z.array(z.unknown())]).nullish(),
});

const momentSchema = z
  .string()
  .trim()
  .refine((text) => toInstant(text, "UTC", "start") !== null, problem("campaigns.errors.bad_moment"))
  .describe("A date, a local date and time in the workspace's time zone, or an instant with an offset.");

const campaignFields = {
  name: z.string().trim().min(1).max(191),
  description: z.string().trim().max(1000).nullish(),
  start_at: momentSchema.nullish(),
  end_at: momentSchema.nullish(),
  paused: z.boolean().optional(),
  rewards: z.array(rewardSchema).max(1000).optional(),
  custom: valuesSchema.optional().describe("Custom fields, by key."),
};

export const createCampaignSchema = z.object(campaignFields);

export const updateCampaignSchema = createCampaignSchema.partial().extend({
  id: idSchema,
  /** As it was read; the change is refused if someone has saved since. */
  updated_at: z.iso.datetime().optional(),
});

export const campaignSchema = z.object({
  id: z.string(),
  number: z.number().describe("The campaign's `id` in redeem replies."),
  name: z.string(),
  description: z.string().nullable(),
  start_at: instantSchema.nullable(),
  end_at: instantSchema.nullable(),
  paused: z.boolean(),
  status: z.enum(CAMPAIGN_STATUSES),
  rewards: z.array(rewardSchema.extend({ label: z.string().optional() })),
  custom: shownValuesSchema,
  code_count: z.number(),
  redemption_count: z.number(),
  created_at: instantSchema,
  updated_at: instantSchema,
});

export const rewardTypeInputSchema = z.object({
  key: rewardKeySchema,
  label: z.string().trim().min(1).max(191),
  icon: z.string().trim().max(64).nullish(),
  description: z.string().trim().max(1000).nullish(),
});

export const rewardTypeSchema = rewardTypeInputSchema.extend({ id: z.string(), sort_order: z.number() });

export const rewardTypeListSchema = z.object({
  /** `configured` is the instance's fixed list, `managed` allows only the workspace's, and `free` any text. */
  mode: z.enum(["free", "configured", "managed"]),
  types: z.array(rewardTypeSchema),
});

export type Reward = z.output<typeof rewardSchema>;
export type LabelledReward = Campaign["rewards"][number];
export type Campaign = z.output<typeof campaignSchema>;
export type RewardType = z.output<typeof rewardTypeSchema>;
export type RewardTypeList = z.output<typeof rewardTypeListSchema>;
