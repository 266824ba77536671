"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { RelativeTime } from "@/components/admin/date-time";
import { Page, PageHeader } from "@/components/admin/page";
import { WorkStatusBadge } from "@/components/admin/work-progress";
import { useWorkspace } from "@/components/admin/workspace";
import { pollInterval } from "@/components/sources/use-follow";
import { ButtonLink } from "@/components/ui/button";
import type { Source } from "@/lib/modules/sources/schema";
import { useSchedules } from "./use-schedules";

export function SourceList(): ReactNode {
  const t = useTranslations("sources");
  const { describe } = useSchedules();
  const add = (
    <ButtonLink variant="primary" href={useWorkspace().href("/sources/new")} icon={<Plus aria-hidden />}>
      {t("new")}
    </ButtonLink>
  );
  return (
    <Page>
      <PageHeader title={t("label")} description={t("description")} actions={add} />
      <DataView<Source>
        id="sources"
        source="/sources"
        label={t("label")}
        searchPlaceholder={t("list.search")}
        title={({ name }) => name}
        href={({ id }) => `/sources/${id}`}
        poll={pollInterval}
        columns={[
          {
            key: "name",
            label: t("list.name"),
            sortable: true,
            className: "font-medium",
            cell: ({ name }) => <bdi>{name}</bdi>,
          },
          {
            key: "collection",
            label: t("list.collection"),
            cell: ({ collection_name }) => <bdi>{collection_name}</bdi>,
          },
          {
            key: "status",
            label: t("list.status"),
            cell: ({ last_sync }) => last_sync && <WorkStatusBadge status={last_sync.status} />,
          },
          {
            key: "synced_at",
            label: t("list.age"),
            className: "text-muted",
            cell: ({ synced_at }) => (synced_at ? <RelativeTime value={synced_at} /> : t("list.never")),
          },
          {
            key: "schedule",
            label: t("list.schedule"),
            className: "text-muted",
            cell: ({ every_minutes }) => describe(every_minutes),
          },
        ]}
        empty={{ icon: "cloud-download", title: t("list.empty"), body: t("list.empty_body"), action: add }}
      />
    </Page>
  );
}
