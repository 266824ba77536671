"use client";

import { Database, Hammer, Plus, Upload } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { Page, PageHeader } from "@/components/admin/page";
import { useWorkspace } from "@/components/admin/workspace";
import { collectionPath } from "@/components/fields/paths";
import { useLocalise } from "@/components/fields/use-formatting";
import { ButtonLink } from "@/components/ui/button";
import { Icon } from "@/components/ui/icon";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import type { Collection } from "@/lib/modules/collections/schema";

/** `architect` says whether this person may turn a collection into a module. */
export function CollectionList({ architect }: { architect: boolean }): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const localise = useLocalise();
  const { can, href } = useWorkspace();

  const name = (collection: Collection): ReactNode => (
    <span className="flex items-center gap-2.5 font-medium">
      <span className="flex size-7 shrink-0 items-center justify-center rounded-md bg-accent-soft text-accent-text">
        <Icon name={collection.icon ?? "database"} />
      </span>
      <bdi className="max-w-72 truncate">{localise(collection.name)}</bdi>
    </span>
  );
  const start = can(collectionPermissions.design) && (
    <>
      <ButtonLink href={href("/imports/new")} icon={<Upload aria-hidden />}>
        {t("records.collections.import")}
      </ButtonLink>
      <ButtonLink variant="primary" href={href("/collections/new")} icon={<Plus aria-hidden />}>
        {t("collections.new")}
      </ButtonLink>
    </>
  );

  return (
    <Page>
      <PageHeader
        title={t("collections.label")}
        description={t("records.collections.description")}
        actions={
          <>
            {architect && (
              <ButtonLink href={href("/architect")} icon={<Hammer aria-hidden />}>
                {t("architect.label")}
              </ButtonLink>
            )}
            {start}
          </>
        }
      />
      <DataView<Collection>
        id="collections"
        source="/collections"
        label={t("collections.label")}
        searchPlaceholder={t("records.collections.search")}
        defaultLayout="grid"
        title={(collection) => localise(collection.name)}
        href={({ key }) => collectionPath(key)}
        columns={[
          { key: "name", label: t("records.collections.name"), sortable: true, cell: name },
          {
            key: "description",
            label: t("records.collections.about"),
            cell: ({ description }) => (
              <bdi className="block max-w-md truncate text-muted">{localise(description)}</bdi>
            ),
          },
          { key: "fields", label: t("records.collections.fields"), align: "end", cell: ({ fields }) => fields.length },
          {
            key: "record_count",
            label: t("collections.records"),
            align: "end",
            sortable: true,
            cell: (row) => format.number(row.record_count),
          },
        ]}
        card={{
          title: name,
          body: ({ description, fields }) => (
            <p dir="auto" className="line-clamp-2">
              {localise(description) || fields.map(({ label }) => localise(label)).join(", ")}
            </p>
          ),
          footer: ({ record_count, fields }) => (
            <span className="flex justify-between gap-2">
              <span>{t("records.collections.record_count", { count: record_count })}</span>
              <span>{t("records.collections.field_count", { count: fields.length })}</span>
            </span>
          ),
        }}
        empty={{
          icon: <Database />,
          title: t("records.collections.empty"),
          body: t("records.collections.empty_body"),
          action: start,
        }}
      />
    </Page>
  );
}
