import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../manifest";
import { campaignSchema } from "../schema";
import { findCampaign, presentCampaign } from "./campaign-rows";

export const getCampaign = defineOperation({
  name: "campaigns.get",
  summary: "Read a campaign, with its counts of codes and redemptions.",
  permission: campaignPermissions.read,
  route: { method: "GET", path: "/campaigns/{id}" },
  input: byIdSchema,
  output: campaignSchema,
  run: async (context, { id }) => presentCampaign(context, await findCampaign(context, id)),
});
