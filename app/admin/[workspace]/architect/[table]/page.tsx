import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { found } from "@/lib/core/errors";
import { listBlueprintRevisions } from "@/lib/modules/architect/server";
import { StatusBadge } from "../_components/blueprint-list";
import { MoveRecords } from "../_components/move-records";
import { ResourceButtons } from "../_components/resource-buttons";
import { RevisionTable } from "../_components/revision-table";

export const generateMetadata = titled("architect.label");

export default adminPage<{ table: string }>(async ({ actor, params: { table } }) => {
  const t = await getTranslations("architect");
  const revisions = await listBlueprintRevisions.call(actor, { table });
  const { status, blueprint } = found(revisions[0]);
  return (
    <Page className="max-w-5xl">
      <PageHeader
        title={table}
        badge={<StatusBadge status={status} />}
        breadcrumbs={[{ label: t("label"), path: "/architect" }]}
        actions={<ResourceButtons table={table} status={status} />}
      />
      {status === "generated" && blueprint.collection && (
        <MoveRecords table={table} collection={blueprint.collection} />
      )}
      <Section title={t("resource.revisions")} description={t("resource.revisions_hint")}>
        <RevisionTable revisions={revisions} />
      </Section>
    </Page>
  );
});
