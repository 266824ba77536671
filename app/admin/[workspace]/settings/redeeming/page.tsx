import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import { getRedeemSettings } from "@/lib/modules/campaigns/server";
import { ApiForm } from "./_components/api-form";
import { PageForm } from "./_components/page-form";

export const generateMetadata = titled("campaigns.settings.title");

export default adminPage(
  async ({ actor }) => {
    const t = await getTranslations("campaigns.settings");
    const setup = await getRedeemSettings.call(actor, {});
    return (
      <Page width="narrow">
        <PageHeader title={t("title")} description={t("description")} />
        <Section title={t("api")} description={t("api_description")}>
          <ApiForm setup={setup} />
        </Section>
        <Section title={t("page")} description={t("page_description")}>
          <PageForm setup={setup} />
        </Section>
      </Page>
    );
  },
  { permission: campaignPermissions.configure },
);
