"use client";

import { Upload } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { RelativeTime } from "@/components/admin/date-time";
import { cn } from "@/components/ui/cn";
import type { ImportSummary } from "@/lib/modules/imports/schema";
import { ImportStatus, isBusy } from "./import-status";

const POLL_MS = 1500;

export function ImportHistory({ start }: { start: ReactNode }): ReactNode {
  const t = useTranslations("imports.history");
  const format = useFormatter();
  const counts = (["created", "updated", "rejected"] as const).map((key) => ({
    key,
    label: t(key),
    sortable: true,
    align: "end" as const,
    cell: (row: ImportSummary) => (
      <span className={cn("tabular-nums", row[key] ? key === "rejected" && "text-danger" : "text-muted")}>
        {format.number(row[key])}
      </span>
    ),
  }));

  return (
    <DataView<ImportSummary>
      id="imports"
      source="/imports"
      exportPath="/imports/export"
      defaultSort="-created_at"
      title={(row) => row.file_name}
      href={(row) => `/imports/${row.id}`}
      poll={(rows) => (rows.some(isBusy) ? POLL_MS : 0)}
      columns={[
        { key: "file_name", label: t("file_name"), sortable: true, cell: (row) => <bdi>{row.file_name}</bdi> },
        { key: "collection", label: t("collection"), sortable: true, cell: (row) => <bdi>{row.collection_name}</bdi> },
        { key: "status", label: t("status"), cell: (row) => <ImportStatus work={row} /> },
        ...counts,
        { key: "actor", label: t("actor"), cell: (row) => <bdi>{row.actor}</bdi> },
        {
          key: "created_at",
          label: t("created_at"),
          sortable: true,
          cell: (row) => <RelativeTime value={row.created_at} />,
        },
      ]}
      filters={(["status", "collection", "actor"] as const).map((key) => ({ key, label: t(key) }))}
      empty={{ icon: <Upload />, title: t("empty_title"), body: t("empty_body"), action: start }}
    />
  );
}
