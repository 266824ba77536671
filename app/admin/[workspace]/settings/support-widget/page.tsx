import { getFormatter, getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import type { WidgetSettings } from "@/lib/modules/support/schema";
import { getWidgetSettings } from "@/lib/modules/support/server";
import { WidgetForm } from "./_components/widget-form";

export const generateMetadata = titled("support.label");

function statusOf({
  missing_settings,
  api_key_source,
  options,
}: WidgetSettings): "not_set_up" | "no_key" | "off" | "on" {
  if (missing_settings.length) return "not_set_up";
  if (api_key_source === "none") return "no_key";
  return options.enabled && options.panels.length ? "on" : "off";
}

export default adminPage(async ({ actor }) => {
  const [t, format] = [await getTranslations("support"), await getFormatter()];
  const settings = await getWidgetSettings.call(actor, {});
  const status = statusOf(settings);
  const badge = (
    <Badge dot tone={status === "on" ? "success" : "neutral"}>
      {t(`status.${status}`)}
    </Badge>
  );
  return (
    <Page width="narrow">
      <PageHeader title={t("label")} description={t("description")} badge={badge} />
      {status === "not_set_up" && (
        <Alert title={t("operator_needed")}>{t("missing", { names: format.list(settings.missing_settings) })}</Alert>
      )}
      <WidgetForm settings={settings} />
    </Page>
  );
});
