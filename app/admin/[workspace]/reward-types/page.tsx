import { adminPage, titled } from "@/app/_server/page";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { listRewardTypes } from "@/lib/modules/campaigns/server";
import { RewardTypes } from "./_components/reward-types";

export const generateMetadata = titled("campaigns.reward_types.title");

export default adminPage(async ({ actor }) => <RewardTypes {...await listRewardTypes.call(actor, {})} />, {
  permission: campaignPermissions.write,
});
