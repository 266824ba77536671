import { adminPage } from "@/app/_server/page";
import { getCampaign, getRedeemSettings, listCampaignFields } from "@/lib/modules/campaigns/server";
import { Overview } from "../_components/overview";

export default adminPage<{ id: string }>(async ({ actor, params: { id } }) => (
  <Overview
    campaign={await getCampaign.call(actor, { id })}
    fields={await listCampaignFields.call(actor, {})}
    settings={await getRedeemSettings.call(actor, {})}
  />
));
