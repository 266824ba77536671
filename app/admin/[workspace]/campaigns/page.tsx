import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { listCampaignFields } from "@/lib/modules/campaigns/server";
import { CampaignList, NewCampaignButton } from "./_components/campaign-list";

export const generateMetadata = titled("campaigns.title");

export default adminPage(
  async ({ actor }) => {
    const t = await getTranslations("campaigns");
    return (
      <Page>
        <PageHeader title={t("title")} description={t("description")} actions={<NewCampaignButton />} />
        <CampaignList fields={await listCampaignFields.call(actor, {})} />
      </Page>
    );
  },
  { permission: campaignPermissions.read },
);
