import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { teamManifest } from "@/lib/modules/team/manifest";
import { AuditList } from "./_components/audit-list";

export const generateMetadata = titled("team.audit.title");

export default adminPage(
  async () => {
    const t = await getTranslations("team.audit");
    return (
      <Page>
        <PageHeader title={t("title")} description={t("description")} />
        <AuditList />
      </Page>
    );
  },
  { permission: teamManifest.permissions.readAudit },
);
