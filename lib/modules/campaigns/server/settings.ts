import { z } from "zod";
import { parseRateLimit } from "@/lib/core/rate-limit-text";
import { defineSettings } from "@/lib/platform/env";

function rateLimit(fallback: string) {
  return z
    .string()
    .default(fallback)
    .transform((text, context) => {
      const limit = parseRateLimit(text);
      if (!limit) context.addIssue(`must be attempts and minutes, such as ${fallback}`);
      return limit ?? z.NEVER;
    });
}

/** `coins=Coins,gems`: a type without a label is its own. */
const rewardTypes = z.string().transform((text, context) => {
  const pairs = text.split(",").map((entry): [string, string] => {
    const [key = "", ...label] = entry.split("=").map((part) => part.trim());
    return [key, label.join("=") || key];
  });
  if (pairs.some(([key]) => !key || key.length > 64)) context.addIssue("must be a list such as coins=Coins,gems=Gems");
  return Object.fromEntries(pairs);
});

export const campaignSettings = defineSettings(
  "campaigns",
  z.object({
    REDEEM_RATE_LIMIT: rateLimit("10,1"),
    REDEEM_KEY_RATE_LIMIT: rateLimit("60000,1"),
    REDEEM_REWARD_TYPES: rewardTypes.optional(),
  }),
);
