import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Column, DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { WorkStatusBadge } from "@/components/admin/work-progress";
import { isFinished } from "@/lib/core/schemas";
import type { SyncSummary } from "@/lib/modules/sources/schema";

const COUNTS = ["fetched", "created", "updated", "restored", "archived", "issue_count"] as const;
const POLL_MS = 2000;

export function SyncHistory({ sourceId, onOpen }: { sourceId: string; onOpen(id: string): void }): ReactNode {
  const t = useTranslations("sources.history");
  const format = useFormatter();
  const counts = COUNTS.map((key): Column<SyncSummary> => ({
    key,
    label: t(key),
    align: "end",
    cell: (sync) => <span className={sync[key] ? undefined : "text-muted"}>{format.number(sync[key])}</span>,
  }));
  return (
    <DataView<SyncSummary>
      id="syncs"
      source={`/sources/${sourceId}/syncs`}
      label={t("title")}
      searchable={false}
      defaultSort="-created_at"
      title={({ created_at }) => format.dateTime(new Date(created_at), { dateStyle: "medium", timeStyle: "short" })}
      onOpen={({ id }) => onOpen(id)}
      poll={(syncs) => (syncs.every(({ status }) => isFinished(status)) ? 0 : POLL_MS)}
      columns={[
        {
          key: "created_at",
          label: t("started"),
          sortable: true,
          cell: ({ created_at }) => <DateTime value={created_at} />,
        },
        { key: "status", label: t("status"), cell: ({ status }) => <WorkStatusBadge status={status} /> },
        {
          key: "actor",
          label: t("by"),
          className: "text-muted",
          cell: ({ scheduled, actor }) => <bdi>{scheduled ? t("scheduled") : actor}</bdi>,
        },
        ...counts,
      ]}
      empty={{ icon: "history", title: t("empty") }}
    />
  );
}
