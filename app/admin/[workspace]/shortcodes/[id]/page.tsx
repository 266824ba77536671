import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { getShortcode } from "@/lib/modules/shortcodes/server";
import { ShortcodeMenu } from "../_components/shortcode-actions";
import { ShortcodeForm } from "../_components/shortcode-form";

export const generateMetadata = titled("shortcodes.label");

export default adminPage<{ id: string }>(async ({ actor, params }) => {
  const t = await getTranslations("shortcodes");
  const shortcode = await getShortcode.call(actor, { id: params.id });
  return (
    <Page>
      <PageHeader
        title={shortcode.label}
        breadcrumbs={[{ label: t("label"), path: "/shortcodes" }]}
        actions={<ShortcodeMenu shortcode={shortcode} />}
      />
      <ShortcodeForm saved={shortcode} start={shortcode} />
    </Page>
  );
});
