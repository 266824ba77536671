import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { mayUseArchitect } from "@/lib/modules/architect/server";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { Wizard } from "../_components/blueprint/wizard";

export const generateMetadata = titled("collections.new");

export default adminPage(
  async ({ actor }) => {
    const t = await getTranslations("collections");
    return (
      <Page>
        <PageHeader title={t("new")} breadcrumbs={[{ label: t("label"), path: "/collections" }]} />
        <Wizard architect={await mayUseArchitect(actor)} />
      </Page>
    );
  },
  { permission: collectionPermissions.design },
);
