import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { Alert } from "@/components/ui/alert";
import { getConnection, listResources } from "@/lib/modules/connect/server";
import { ConnectionCard } from "./_components/connection-card";
import { EmbedCard } from "./_components/embed-card";
import { GrantList } from "./_components/grant-list";

export const generateMetadata = titled("connect.label");

export default adminPage(async ({ actor }) => {
  const t = await getTranslations("connect");
  const connection = await getConnection.call(actor, {});
  const resources = await listResources.call(actor, {});
  return (
    <Page width="narrow">
      <PageHeader title={t("label")} description={t("description")} />
      {connection.setup_problem && <Alert title={t("operator_needed")}>{connection.setup_problem}</Alert>}
      <ConnectionCard connection={connection} />
      <Section title={t("access.title")} description={t("access.description")}>
        <GrantList resources={resources} />
      </Section>
      <Section title={t("embed.title")} description={t("embed.description")}>
        <EmbedCard connection={connection} />
      </Section>
    </Page>
  );
});
