import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import { IssuedCardList } from "./_components/issued-card-list";

export const generateMetadata = titled("cards.issued.title");

export default adminPage(
  async ({ searchParams: { record } }) => {
    const t = await getTranslations("cards.issued");
    const breadcrumbs = record ? [{ label: t("title"), path: "/cards/issued" }] : undefined;
    return (
      <Page>
        <PageHeader
          title={t(record ? "of_holder" : "title")}
          description={!record && t("description")}
          breadcrumbs={breadcrumbs}
        />
        <IssuedCardList record={record} />
      </Page>
    );
  },
  { permission: cardPermissions.read },
);
