import { adminPage } from "@/app/_server/page";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { CodeList } from "../../_components/code-list";

export default adminPage<{ id: string }>(({ params }) => <CodeList campaignId={params.id} />, {
  permission: campaignPermissions.readCodes,
});
