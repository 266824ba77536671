import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { found } from "@/lib/core/errors";
import { listBlueprintRevisions, listBlueprints } from "@/lib/modules/architect/server";
import { Wizard } from "../../_components/wizard/wizard";

export const generateMetadata = titled("architect.label");

export default adminPage<{ table: string }>(async ({ actor, params: { table }, searchParams: { revision } }) => {
  const t = await getTranslations("architect");
  const kept = await listBlueprintRevisions.call(actor, { table });
  const { blueprint } = found(kept.find(({ number }) => !revision || String(number) === revision));
  const breadcrumbs = [
    { label: t("label"), path: "/architect" },
    { label: table, path: `/architect/${table}` },
  ];
  return (
    <Page className="max-w-5xl">
      <PageHeader title={t("wizard.change", { table })} breadcrumbs={breadcrumbs} />
      <Wizard key={revision} revisions={await listBlueprints.call(actor, {})} blueprint={blueprint} fixedTable />
    </Page>
  );
});
