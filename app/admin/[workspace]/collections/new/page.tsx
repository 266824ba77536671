import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { Wizard } from "../_components/blueprint/wizard";

export const generateMetadata = titled("collections.new");

export default adminPage(
  async () => {
    const t = await getTranslations("collections");
    return (
      <Page>
        <PageHeader title={t("new")} breadcrumbs={[{ label: t("label"), path: "/collections" }]} />
        <Wizard />
      </Page>
    );
  },
  { permission: collectionPermissions.design },
);
