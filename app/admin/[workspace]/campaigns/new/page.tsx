import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { listCampaignFields, listRewardTypes } from "@/lib/modules/campaigns/server";
import { CampaignForm } from "../_components/campaign-form";

export const generateMetadata = titled("campaigns.new");

export default adminPage(
  async ({ actor }) => {
    const t = await getTranslations("campaigns");
    return (
      <Page width="narrow">
        <PageHeader title={t("new")} breadcrumbs={[{ label: t("title"), path: "/campaigns" }]} />
        <CampaignForm
          fields={await listCampaignFields.call(actor, {})}
          rewardTypes={await listRewardTypes.call(actor, {})}
        />
      </Page>
    );
  },
  { permission: campaignPermissions.write },
);
