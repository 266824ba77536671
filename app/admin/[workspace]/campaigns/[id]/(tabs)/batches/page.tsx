import { adminPage } from "@/app/_server/page";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { BatchList } from "../../_components/batch-list";

export default adminPage<{ id: string }>(({ params }) => <BatchList campaignId={params.id} />, {
  permission: campaignPermissions.readCodes,
});
