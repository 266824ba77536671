import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { Reward, RewardTypeList } from "../schema";
import { readRedeemSettings } from "./redeem-settings";
import { campaignSettings } from "./settings";

/** The instance's fixed list when it has one, and otherwise the workspace's own. */
export async function readRewardTypes(context: Context): Promise<RewardTypeList> {
  const configured = campaignSettings().REDEEM_REWARD_TYPES;
  if (configured) {
    const types = Object.entries(configured).map(([key, label], sort_order) => ({ id: key, key, label, sort_order }));
    return { mode: "configured", types };
  }
  const types = await context.db.rewardType.findMany({ orderBy: [{ sort_order: "asc" }, { id: "asc" }] });
  return { mode: (await readRedeemSettings(context)).listed_rewards_only ? "managed" : "free", types };
}

/**
 * Rewards as they are stored and sent: with no null keys. A type that the campaign already has stays allowed,
 * so that shortening the list does not make old campaigns unsavable.
 */
export async function acceptRewards(context: Context, rewards: Reward[], existing: Reward[] = []): Promise<object[]> {
  const { mode, types } = await readRewardTypes(context);
  const keys = types.map((type) => type.key);
  const allowed = new Set([...keys, ...existing.map((reward) => reward.type)]);
  return rewards.map((reward, index) => {
    if (mode !== "free" && !allowed.has(reward.type)) {
      const values = { type: reward.type, count: keys.length, known: keys.join(", ") };
      throw invalidField(`rewards.${index}.type`, msg("campaigns.errors.unknown_reward_type", values));
    }
    return Object.fromEntries(Object.entries(reward).filter(([, value]) => value != null));
  });
}
