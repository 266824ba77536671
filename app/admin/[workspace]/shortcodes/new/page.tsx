import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { shortcodePermissions } from "@/lib/modules/shortcodes/manifest";
import { getShortcode } from "@/lib/modules/shortcodes/server";
import { ShortcodeForm } from "../_components/shortcode-form";

export const generateMetadata = titled("shortcodes.new");

export default adminPage(
  async ({ actor, searchParams: { from } }) => {
    const t = await getTranslations("shortcodes");
    const original = typeof from === "string" ? await getShortcode.call(actor, { id: from }) : undefined;
    return (
      <Page>
        <PageHeader title={t("new")} breadcrumbs={[{ label: t("label"), path: "/shortcodes" }]} />
        <ShortcodeForm start={original && { ...original, tag: "", label: t("copy_of", { label: original.label }) }} />
      </Page>
    );
  },
  { permission: shortcodePermissions.write },
);
