import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { sitePermissions } from "@/lib/modules/site/manifest";
import { getSite } from "@/lib/modules/site/server";
import { SiteForm } from "./_components/site-form";

export const generateMetadata = titled("site.label");

export default adminPage(
  async ({ actor }) => {
    const t = await getTranslations("site");
    const { url, ...settings } = await getSite.call(actor, {});
    return (
      <Page width="narrow">
        <PageHeader title={t("label")} description={t("settings.description")} />
        <SiteForm url={url} settings={settings} />
      </Page>
    );
  },
  { permission: sitePermissions.manage },
);
