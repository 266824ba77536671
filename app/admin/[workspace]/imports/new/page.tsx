import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { MAX_PER_PAGE } from "@/lib/core/paging";
import type { Collection } from "@/lib/modules/collections/schema";
import { listCollections } from "@/lib/modules/collections/server";
import { importPermissions } from "@/lib/modules/imports/manifest";
import { ImportWizard } from "./_components/import-wizard";

export const generateMetadata = titled("imports.new");

export default adminPage(
  async ({ actor, searchParams }) => {
    const t = await getTranslations("imports");
    const collections: Collection[] = [];
    for (let page = 1; collections.length === (page - 1) * MAX_PER_PAGE; page++) {
      collections.push(...(await listCollections.call(actor, { page, per_page: MAX_PER_PAGE, sort: "name" })).data);
    }
    return (
      <Page className="max-w-5xl">
        <PageHeader title={t("new")} breadcrumbs={[{ label: t("label"), path: "/imports" }]} />
        <ImportWizard collections={collections} initialKey={searchParams.collection} />
      </Page>
    );
  },
  { permission: importPermissions.run },
);
