import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { BatchList } from "./_components/batch-list";
import { PrintCardsButton } from "./_components/print-cards-button";

export const generateMetadata = titled("batches.title");

export default adminPage(
  async () => {
    const t = await getTranslations("batches");
    return (
      <Page>
        <PageHeader title={t("title")} description={t("description")} actions={<PrintCardsButton />} />
        <BatchList />
      </Page>
    );
  },
  { permission: cardPermissions.read },
);
