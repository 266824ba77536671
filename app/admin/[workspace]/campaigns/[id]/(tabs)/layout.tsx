import { adminPage, titled } from "@/app/_server/page";
import { Page } from "@/components/admin/page";
import { getCampaign } from "@/lib/modules/campaigns/server";
import { CampaignHeader } from "../_components/campaign-header";

export const generateMetadata = titled("campaigns.one");

export default adminPage<{ id: string }>(async ({ actor, params: { id }, children }) => (
  <Page>
    <CampaignHeader campaign={await getCampaign.call(actor, { id })} />
    {children}
  </Page>
));
