import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { listCollections } from "@/lib/modules/collections/server";
import { getMailStatus, listEmailTemplates } from "@/lib/modules/mail/server";
import { mailingPermissions } from "@/lib/modules/mailings/manifest";
import { NoSmtp } from "../../_components/no-smtp";
import { MailingForm } from "./_components/mailing-form";

export const generateMetadata = titled("mailings.command");

export default adminPage(
  async ({ actor, searchParams: { collection, template } }) => {
    const t = await getTranslations("mailings");
    const [collections, templates, status] = await Promise.all([
      listCollections.call(actor, { per_page: 100 }),
      listEmailTemplates.call(actor, { per_page: 100, filter: { audience: "records" } }),
      getMailStatus.call(actor, {}),
    ]);
    return (
      <Page>
        <PageHeader
          title={t("command")}
          description={t("form.description")}
          breadcrumbs={[{ label: t("label"), path: "/email/mailings" }]}
        />
        <NoSmtp />
        <MailingForm
          collections={collections.data}
          templates={templates.data}
          status={status}
          asked={{ collection, template }}
        />
      </Page>
    );
  },
  { permission: mailingPermissions.send },
);
