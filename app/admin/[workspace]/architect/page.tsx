import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { can } from "@/lib/core/permissions";
import { listBlueprints } from "@/lib/modules/architect/server";
import { listCollections } from "@/lib/modules/collections/server";
import { BlueprintList, StartButtons } from "./_components/blueprint-list";

export const generateMetadata = titled("architect.label");

export default adminPage(async ({ actor }) => {
  const t = await getTranslations();
  const revisions = await listBlueprints.call(actor, {});
  const collections = can(actor, listCollections.permission)
    ? (await listCollections.call(actor, { per_page: 100 })).data
    : [];
  return (
    <Page>
      <PageHeader
        title={t("architect.label")}
        description={t("architect.description")}
        breadcrumbs={[{ label: t("collections.label"), path: "/collections" }]}
        actions={<StartButtons collections={collections.map(({ key, name }) => ({ key, name }))} />}
      />
      <BlueprintList revisions={revisions} />
    </Page>
  );
});
