import { byIdSchema } from "@/lib/core/schemas";
import { deleteCustomValues } from "@/lib/modules/collections/server";
import { defineOperation } from "@/lib/platform/operation";
import { storageOf } from "@/lib/platform/storage";
import { campaignPermissions } from "../manifest";
import { findCampaign } from "./campaign-rows";

export const deleteCampaign = defineOperation({
  name: "campaigns.delete",
  summary: "Delete a campaign with its codes and their history.",
  permission: campaignPermissions.write,
  route: { method: "DELETE", path: "/campaigns/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const { db, workspace } = context;
    const { name } = await findCampaign(context, id);
    // Batches first: a running one holds its own row and then asks for the campaign's.
    await db.codeBatch.deleteMany({ where: { campaign_id: id } });
    await db.redeemFailure.deleteMany({ where: { campaign_id: id } });
    await db.campaign.delete({ where: { id } });
    await deleteCustomValues(context, "campaigns", [id]);
    context.audit({ target_id: id, label: name });
    context.afterCommit(() => storageOf(workspace).remove(`campaigns/${id}`));
    return { id };
  },
});
