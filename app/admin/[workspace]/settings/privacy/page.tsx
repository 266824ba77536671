import Link from "next/link";
import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader, Section } from "@/components/admin/page";
import { collectionPath } from "@/components/fields/paths";
import { Card } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { can } from "@/lib/core/permissions";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { CUSTOM_FIELD_TARGETS, customFieldsKey, isPrivate } from "@/lib/modules/collections/schema";
import { getCollection, getPrivacySettings, loadCollections } from "@/lib/modules/collections/server";
import type { Actor } from "@/lib/core/actor";
import { inWorkspace } from "@/lib/platform/context";
import { PrivacyForm } from "./_components/privacy-form";

export const generateMetadata = titled("privacy.label");

/** Every private field, with the screen that edits it. */
async function privateFields(actor: Actor) {
  if (!can(actor, collectionPermissions.read)) return [];
  const holders = (await inWorkspace(actor, loadCollections)).map((holder) => ({
    holder,
    path: collectionPath(holder.key, "fields"),
  }));
  for (const target of CUSTOM_FIELD_TARGETS) {
    const holder = await getCollection.call(actor, { key: customFieldsKey(target) });
    holders.push({ holder, path: `/settings/custom-fields/${target}` });
  }
  return holders.flatMap(({ holder, path }) =>
    holder.fields.filter(isPrivate).map((field) => ({ field, name: holder.name, path })),
  );
}

export default adminPage(
  async ({ actor }) => {
    const t = await getTranslations();
    const [settings, fields] = await Promise.all([getPrivacySettings.call(actor, {}), privateFields(actor)]);
    const words = (text: LocalisedText): string => localise(text, actor.locale, ...actor.workspace.locales);
    return (
      <Page width="narrow">
        <PageHeader title={t("privacy.label")} description={t("records.settings.description")} />
        <PrivacyForm settings={settings} />
        <Section title={t("records.settings.fields")} description={t("records.settings.fields_hint")}>
          <Card>
            {fields.length ? (
              <Table>
                <thead>
                  <tr>
                    <Th>{t("records.settings.field")}</Th>
                    <Th>{t("records.settings.collection")}</Th>
                    <Th>{t("records.privacy.mode")}</Th>
                  </tr>
                </thead>
                <tbody>
                  {fields.map(({ field, name, path }) => (
                    <tr key={field.id}>
                      <Td>
                        <Link
                          href={`/admin/${actor.workspace.slug}${path}`}
                          dir="auto"
                          className="font-medium hover:underline"
                        >
                          {words(field.label)}
                        </Link>
                      </Td>
                      <Td dir="auto">{words(name)}</Td>
                      <Td>{t(`privacy.modes.${field.privacy?.mode ?? settings.mode}`)}</Td>
                    </tr>
                  ))}
                </tbody>
              </Table>
            ) : (
              <p className="p-6 text-center text-muted">{t("records.settings.no_fields")}</p>
            )}
          </Card>
        </Section>
      </Page>
    );
  },
  { permission: collectionPermissions.privacy },
);
