"use client";

import { Ellipsis, Plus, Trash2, Upload } from "lucide-react";
import { useRouter } from "next/navigation";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { api } from "@/components/admin/api";
import { Page, PageHeader } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { useLocalise } from "@/components/fields/use-formatting";
import { DataAge } from "@/components/sources/data-age";
import { Badge } from "@/components/ui/badge";
import { ButtonLink, IconButton } from "@/components/ui/button";
import { Menu, MenuItem } from "@/components/ui/menu";
import { LinkTabs } from "@/components/ui/tabs";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import type { Collection } from "@/lib/modules/collections/schema";
import { importPermissions } from "@/lib/modules/imports/manifest";
import { Conversion } from "../../_components/conversion";

const TABS = {
  records: collectionPermissions.read,
  fields: collectionPermissions.design,
  revisions: collectionPermissions.design,
  trash: collectionPermissions.delete,
};
type Tab = keyof typeof TABS;

/** The ways to get records in. */
export function AddRecords({ collection }: { collection: Collection }): ReactNode {
  const t = useTranslations("records.list");
  const { can, href } = useWorkspace();
  if (!can(collectionPermissions.write)) return null;
  return (
    <>
      {can(importPermissions.run) && (
        <ButtonLink
          href={href(`/imports/new?collection=${encodeURIComponent(collection.key)}`)}
          icon={<Upload aria-hidden />}
        >
          {t("import")}
        </ButtonLink>
      )}
      <ButtonLink variant="primary" href={href(collectionPath(collection.key, "new"))} icon={<Plus aria-hidden />}>
        {t("add")}
      </ButtonLink>
    </>
  );
}

function CollectionMenu({ collection }: { collection: Collection }): ReactNode {
  const t = useTranslations("records.collections");
  const router = useRouter();
  const { href } = useWorkspace();
  const name = useLocalise()(collection.name);
  const count = collection.record_count + collection.trash_count;
  // Not a server action, which would draw this page again before leaving it.
  const { run } = useAction(
    (slug, consent: boolean) => api(slug, "DELETE", collectionPath(collection.key), { consent }),
    {
      confirm: {
        title: t("delete_title", { name }),
        body: t("delete_body", { count }),
        confirmLabel: t("delete"),
        tone: "danger",
        typeToConfirm: count ? name : undefined,
      },
      success: t("deleted"),
      onSuccess: () => (router.replace(href("/collections")), router.refresh()),
    },
  );
  return (
    <Menu trigger={<IconButton variant="secondary" label={t("more")} icon={<Ellipsis aria-hidden />} />}>
      <MenuItem tone="danger" icon={<Trash2 aria-hidden />} onSelect={() => void run(count > 0)}>
        {t("delete")}
      </MenuItem>
    </Menu>
  );
}

export function CollectionFrame({
  collection,
  tab,
  children,
}: {
  collection: Collection;
  tab: Tab;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const localise = useLocalise();
  const { can, href } = useWorkspace();
  const counts: Partial<Record<Tab, number>> = { records: collection.record_count, trash: collection.trash_count };
  const tabs = (Object.keys(TABS) as Tab[])
    .filter((name) => can(TABS[name]))
    .map((name) => ({
      href: href(name === "records" ? collectionPath(collection.key) : collectionPath(collection.key, name)),
      current: name === tab,
      label: (
        <>
          {t(`records.tabs.${name}`)} {counts[name] ? <Badge>{format.number(counts[name])}</Badge> : null}
        </>
      ),
    }));

  return (
    <Page>
      <PageHeader
        title={localise(collection.name)}
        description={<bdi>{localise(collection.description)}</bdi>}
        breadcrumbs={[{ label: t("collections.label"), path: "/collections" }]}
        actions={
          <>
            {tab === "records" && <AddRecords collection={collection} />}
            {can(collectionPermissions.design) && <CollectionMenu collection={collection} />}
          </>
        }
      />
      {tabs.length > 1 && <LinkTabs label={t("records.tabs.label")} tabs={tabs} className="-mt-2" />}
      <Conversion collection={collection} />
      {tab === "records" && <DataAge collection={collection} />}
      {children}
    </Page>
  );
}
