import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { viewPermissions } from "@/lib/modules/views/manifest";
import { getGridDefaults } from "@/lib/modules/views/server";
import { GridForm } from "./_components/grid-form";

export const generateMetadata = titled("views.grid.title");

export default adminPage(
  async ({ actor }) => {
    const t = await getTranslations("views.grid");
    return (
      <Page width="narrow">
        <PageHeader title={t("title")} description={t("description")} />
        <GridForm settings={await getGridDefaults.call(actor, {})} />
      </Page>
    );
  },
  { permission: viewPermissions.configure },
);
