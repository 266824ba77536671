import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { SettingRow } from "@/components/account/setting-row";
import { ActionButton } from "@/components/admin/action-button";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { Card } from "@/components/ui/card";
import { can } from "@/lib/core/permissions";
import { teamManifest } from "@/lib/modules/team/manifest";
import { getWorkspace, listMembers } from "@/lib/modules/team/server";
import { localeOptions, timeZoneOptions } from "./_components/choices";
import { DetailsForm } from "./_components/details-form";
import { DomainCard } from "./_components/domain-card";
import { destroyWorkspace } from "./actions";

const { manageWorkspace, own } = teamManifest.permissions;

export const generateMetadata = titled("team.general.title");

export default adminPage(
  async ({ actor }) => {
    const t = await getTranslations("team");
    const workspace = await getWorkspace.call(actor, {});
    const { name, slug, time_zone, locales, domain } = workspace;
    const members = can(actor, own) && ((await listMembers.call(actor, { per_page: 1 })).meta.total ?? 0);
    return (
      <Page width="narrow">
        <PageHeader title={t("general.title")} description={t("general.description")} />
        <DetailsForm
          workspace={workspace}
          timeZones={timeZoneOptions(time_zone)}
          locales={localeOptions(locales, actor.locale)}
        />
        <Section title={t("domain.title")} description={t("domain.description")}>
          <DomainCard domain={domain} />
        </Section>
        {members !== false && (
          <Card className="mt-3 border-danger/40">
            <SettingRow title={t("delete.title")} description={t("delete.description")}>
              <ActionButton
                variant="danger"
                action={destroyWorkspace}
                input={{ confirm: slug }}
                confirm={{
                  title: t("delete.confirm", { name }),
                  body: t("delete.body", { members }),
                  confirmLabel: t("delete.button"),
                  tone: "danger",
                  typeToConfirm: slug,
                }}
              >
                {t("delete.button")}
              </ActionButton>
            </SettingRow>
          </Card>
        )}
      </Page>
    );
  },
  { permission: manageWorkspace },
);
