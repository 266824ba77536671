import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { emitEvent } from "@/lib/modules/webhooks/server";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { redemptionSchema, undoRedemptionSchema } from "../schema";
import { findCampaign, rewardsOf } from "./campaign-rows";
import { findRedemptions } from "./list-redemptions";

export const undoRedemption = defineOperation({
  name: "redemptions.undo",
  summary: "Undo a redemption, so that the code can be used again. The history keeps it, with the reason.",
  permission: campaignPermissions.undo,
  route: { method: "POST", path: "/redemptions/{id}/undo" },
  input: undoRedemptionSchema,
  output: redemptionSchema,
  async run(context, { id, reason }) {
    const { db, actor } = context;
    const { count } = await db.redemption.updateMany({
      where: { id, undone_at: null },
      data: { undone_at: new Date(), undone_by: actor.name, undo_reason: reason },
    });
    const redemption = found((await findRedemptions(context, { where: { id } }))[0]);
    if (!count) throw new AppError("conflict", msg("campaigns.errors.already_undone"));

    const { code, code_id, player_id, campaign_id } = redemption;
    await db.code.updateMany({
      where: { id: code_id, max_uses: { not: null } },
      data: { uses: { decrement: 1 }, redeemed_at: null },
    });
    const campaign = await findCampaign(context, campaign_id);
    const { number, name, description } = campaign;
    await emitEvent(context, "code.redemption_undone", {
      data: {
        redemption_id: id,
        code,
        player_id,
        reason,
        campaign_id,
        campaign: { id: number, name, description },
        rewards: rewardsOf(campaign),
      },
    });
    context.audit({ target_id: id, label: name, after: { reason } });
    return redemption;
  },
});
