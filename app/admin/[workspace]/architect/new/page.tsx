import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { exportBlueprint, listBlueprints } from "@/lib/modules/architect/server";
import { Wizard } from "../_components/wizard/wizard";

export const generateMetadata = titled("architect.list.new");

export default adminPage(async ({ actor, searchParams: { collection } }) => {
  const t = await getTranslations("architect");
  const revisions = await listBlueprints.call(actor, {});
  const exported = collection ? await exportBlueprint.call(actor, { key: collection }) : undefined;
  return (
    <Page className="max-w-5xl">
      <PageHeader title={t("list.new")} breadcrumbs={[{ label: t("label"), path: "/architect" }]} />
      <Wizard key={collection} revisions={revisions} {...exported} />
    </Page>
  );
});
