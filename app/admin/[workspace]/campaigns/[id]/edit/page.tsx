import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { getCampaign, listCampaignFields, listRewardTypes } from "@/lib/modules/campaigns/server";
import { CampaignForm } from "../../_components/campaign-form";

export const generateMetadata = titled("campaigns.edit_title");

export default adminPage<{ id: string }>(
  async ({ actor, params: { id } }) => {
    const t = await getTranslations("campaigns");
    const campaign = await getCampaign.call(actor, { id });
    const breadcrumbs = [
      { label: t("title"), path: "/campaigns" },
      { label: campaign.name, path: `/campaigns/${id}` },
    ];
    return (
      <Page width="narrow">
        <PageHeader title={t("edit_title")} breadcrumbs={breadcrumbs} />
        <CampaignForm
          campaign={campaign}
          fields={await listCampaignFields.call(actor, {})}
          rewardTypes={await listRewardTypes.call(actor, {})}
        />
      </Page>
    );
  },
  { permission: campaignPermissions.write },
);
