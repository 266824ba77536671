import { ExternalLink } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { ButtonLink } from "@/components/ui/button";
import { getSite } from "@/lib/modules/site/server";
import { NewPage } from "./_components/new-page";
import { PageList } from "./_components/page-list";

export const generateMetadata = titled("site.pages.title");

export default adminPage(async ({ actor }) => {
  const t = await getTranslations("site.pages");
  const { url } = await getSite.call(actor, {});
  const actions = (
    <>
      <ButtonLink href={url} target="_blank" icon={<ExternalLink aria-hidden />}>
        {t("view_site")}
      </ButtonLink>
      <NewPage />
    </>
  );
  return (
    <Page>
      <PageHeader title={t("title")} description={t("description")} actions={actions} />
      <PageList />
    </Page>
  );
});
