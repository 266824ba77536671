import { getTranslations } from "next-intl/server";
import { adminPage, titled } from "@/app/_server/page";
import { Page, PageHeader } from "@/components/admin/page";
import { ButtonLink } from "@/components/ui/button";
import { LinkTabs } from "@/components/ui/tabs";
import { found } from "@/lib/core/errors";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { CUSTOM_FIELD_TARGETS, customFieldsKey } from "@/lib/modules/collections/schema";
import { getCollection } from "@/lib/modules/collections/server";
import { BlueprintEditor } from "../../../collections/_components/blueprint/blueprint-editor";
import { RevisionList } from "../../../collections/_components/blueprint/revision-list";
import { Conversion } from "../../../collections/_components/conversion";

export const generateMetadata = titled("collections.custom.label");

export default adminPage<{ view?: string[] }>(
  async ({ actor, params }) => {
    const t = await getTranslations();
    const [named = CUSTOM_FIELD_TARGETS[0], part] = params.view ?? [];
    const target = found(CUSTOM_FIELD_TARGETS.find((each) => each === named));
    const set = await getCollection.call(actor, { key: customFieldsKey(target) });
    const revisions = part === "revisions";
    const hrefFor = (name: string): string => `/admin/${actor.workspace.slug}/settings/custom-fields/${name}`;
    const tabs = CUSTOM_FIELD_TARGETS.map((name) => ({
      href: hrefFor(name),
      label: t(`collections.custom.${name}`),
      current: name === target,
    }));
    const otherView = set.revision > 0 && (
      <ButtonLink href={hrefFor(target) + (revisions ? "" : "/revisions")}>
        {t(revisions ? "records.custom.show_fields" : "records.custom.show_revisions")}
      </ButtonLink>
    );
    return (
      <Page width="narrow">
        <PageHeader
          title={t("collections.custom.label")}
          description={t("records.custom.description")}
          actions={otherView}
        />
        <LinkTabs label={t("records.custom.targets")} tabs={tabs} />
        <Conversion collection={set} />
        {revisions ? <RevisionList collection={set} /> : <BlueprintEditor custom key={target} collection={set} />}
      </Page>
    );
  },
  { permission: collectionPermissions.design },
);
