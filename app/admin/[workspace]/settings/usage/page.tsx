import { getFormatter, getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { SettingRow } from "@/components/account/setting-row";
import { ExportWorkspaceButton } from "@/components/admin/export-workspace-button";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { QuotaUse } from "@/components/admin/quota-use";
import { Card } from "@/components/ui/card";
import { can } from "@/lib/core/permissions";
import { usageSchema } from "@/lib/core/quotas";
import { instancePermissions } from "@/lib/modules/instance/manifest";
import { getUsage } from "@/lib/modules/instance/server";

export const generateMetadata = titled("instance.label");

export default adminPage(async ({ actor }) => {
  const [t, format] = await Promise.all([getTranslations("instance"), getFormatter()]);
  const { used, quotas } = await getUsage.call(actor, {});
  return (
    <Page width="narrow">
      <PageHeader title={t("label")} />
      <Section title={t("usage.title")} description={t("usage.description")}>
        <Card className="divide-y">
          {usageSchema.keyof().options.map((name) => (
            <SettingRow
              key={name}
              title={t(`quotas.names.${name}`)}
              description={quotas[name] === null && t("quotas.unlimited")}
            >
              <QuotaUse label={t(`quotas.names.${name}`)} used={used[name]} limit={quotas[name]} />
            </SettingRow>
          ))}
          <SettingRow title={t("quotas.names.api_per_minute")}>
            {quotas.api_per_minute === null ? t("quotas.unlimited") : format.number(quotas.api_per_minute)}
          </SettingRow>
        </Card>
      </Section>
      {can(actor, instancePermissions.export) && (
        <Section title={t("export.title")} description={t("export.description")}>
          <div>
            <ExportWorkspaceButton slug={actor.workspace.slug} />
          </div>
        </Section>
      )}
    </Page>
  );
});
