import { adminPage } from "@/app/_server/page";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { RedemptionList } from "../../_components/redemption-list";

export default adminPage<{ id: string }>(({ params }) => <RedemptionList campaignId={params.id} />, {
  permission: campaignPermissions.readCodes,
});
