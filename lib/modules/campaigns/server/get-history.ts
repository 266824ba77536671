import { z } from "zod";
import { can } from "@/lib/core/permissions";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { loadCollection, readRecords } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import {
  type Channel,
  type FailureReason,
  MAX_PLAYER_ID_LENGTH,
  normaliseCode,
  type RedeemHistory,
  redeemHistorySchema,
} from "../schema";
import { presentCampaigns } from "./campaign-rows";
import { type CodeOutput, presentCodes } from "./code-rows";
import { findRedemptions } from "./list-redemptions";

const MAX_ENTRIES = 100;

async function holderOf(context: Context, code: CodeOutput | null): Promise<RedeemHistory["record"]> {
  if (!code?.record_id || !can(context.actor, collectionPermissions.read)) return null;
  const batch = await context.db.codeBatch.findUniqueOrThrow({ where: { id: code.batch_id } });
  const { key } = await loadCollection(context, batch.collection_id ?? "");
  const [record] = await readRecords(context, key, [code.record_id], { privacy: "masked" });
  return record ? { id: record.id, title: record.title, collection: key } : null;
}

export const getRedeemHistory = defineOperation({
  name: "redemptions.history",
  summary: "Find what happened to a code or a player: the newest redemptions and refused attempts.",
  permission: campaignPermissions.readCodes,
  route: { method: "GET", path: "/redeem-history" },
  input: z.object({ q: z.string().trim().min(1).max(MAX_PLAYER_ID_LENGTH) }),
  output: redeemHistorySchema,
  async run(context, { q }) {
    const { db } = context;
    const id = normaliseCode(q);
    const window = {
      where: { OR: [{ code_id: id }, { player_id: q }] },
      orderBy: { created_at: "desc" as const },
      take: MAX_ENTRIES + 1,
    };
    const [code = null] = await presentCodes(context, await db.code.findMany({ where: { id } }));
    const redemptions = await findRedemptions(context, window);
    const failures = await db.redeemFailure.findMany(window);
    const campaignIds = [code, ...redemptions, ...failures].flatMap((entry) => entry?.campaign_id ?? []);
    return {
      code,
      record: await holderOf(context, code),
      campaigns: await presentCampaigns(context, await db.campaign.findMany({ where: { id: { in: campaignIds } } })),
      redemptions: redemptions.slice(0, MAX_ENTRIES),
      failures: failures.slice(0, MAX_ENTRIES).map((failure) => ({
        ...failure,
        code: failure.code_id,
        reason: failure.reason as FailureReason,
        channel: failure.channel as Channel,
      })),
      has_more: Math.max(redemptions.length, failures.length) > MAX_ENTRIES,
    };
  },
});
