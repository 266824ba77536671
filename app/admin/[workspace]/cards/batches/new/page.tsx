import { LayoutTemplate } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import type { Actor } from "@/lib/core/actor";
import { MAX_PER_PAGE } from "@/lib/core/paging";
import { cardPermissions } from "@/lib/modules/cards/manifest";
import type { TemplateSummary } from "@/lib/modules/cards/schema";
import { listCardTemplates } from "@/lib/modules/cards/server";
import { NewBatch } from "./_components/new-batch";

export const generateMetadata = titled("batches.new");

/** Those of one source if the link names one, the most recently changed first. */
async function allTemplates(actor: Actor, filter: Record<string, string>, page = 1): Promise<TemplateSummary[]> {
  const { data } = await listCardTemplates.call(actor, { filter, page, per_page: MAX_PER_PAGE, sort: "-updated_at" });
  return data.length < MAX_PER_PAGE ? data : [...data, ...(await allTemplates(actor, filter, page + 1))];
}

export default adminPage(
  async ({ actor, params, searchParams: { collection, source, template } }) => {
    const t = await getTranslations("batches");
    const scope: Record<string, string> = collection ? { collection } : source ? { source } : {};
    const templates = await allTemplates(actor, scope);
    const first =
      templates.find(({ id }) => id === template) ?? templates.find((each) => each.issues_cards) ?? templates[0];
    const design = `/admin/${params.workspace}/cards/templates?${new URLSearchParams({ new: "1", ...scope })}`;
    return (
      <Page>
        <PageHeader title={t("new")} breadcrumbs={[{ label: t("title"), path: "/cards/batches" }]} />
        {first ? (
          <NewBatch templates={templates} first={first} />
        ) : (
          <Card>
            <EmptyState
              icon={<LayoutTemplate />}
              title={t("form.no_template_title")}
              description={t("form.no_template_body")}
              action={
                <ButtonLink variant="primary" href={design}>
                  {t("form.no_template_action")}
                </ButtonLink>
              }
            />
          </Card>
        )}
      </Page>
    );
  },
  { permission: cardPermissions.print },
);
