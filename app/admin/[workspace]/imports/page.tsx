import { Upload } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { ButtonLink } from "@/components/ui/button";
import { importPermissions } from "@/lib/modules/imports/manifest";
import { ImportHistory } from "./_components/import-history";

export const generateMetadata = titled("imports.label");

export default adminPage(
  async ({ params }) => {
    const t = await getTranslations("imports");
    const start = (
      <ButtonLink variant="primary" icon={<Upload aria-hidden />} href={`/admin/${params.workspace}/imports/new`}>
        {t("new")}
      </ButtonLink>
    );
    return (
      <Page>
        <PageHeader title={t("label")} description={t("history.description")} actions={start} />
        <ImportHistory start={start} />
      </Page>
    );
  },
  { permission: importPermissions.run },
);
