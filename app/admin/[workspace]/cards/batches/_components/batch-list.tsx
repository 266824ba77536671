"use client";

import { Download, Printer } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DataView } from "@/components/admin/data-view";
import { RelativeTime } from "@/components/admin/date-time";
import { WorkStatusBadge } from "@/components/admin/work-progress";
import { useWorkspace } from "@/components/admin/workspace";
import { isFinished } from "@/lib/core/schemas";
import { type CardBatch, downloadPath } from "@/lib/modules/cards/schema";
import { PrintCardsButton } from "./print-cards-button";

const POLL_MS = 1500;

export function BatchList(): ReactNode {
  const t = useTranslations("batches");
  const work = useTranslations("admin.work");
  const format = useFormatter();
  const { apiUrl } = useWorkspace();

  const counts = ({ status, completed_count: done, total_count: total, failed_count }: CardBatch): ReactNode => (
    <span className="tabular-nums">
      {isFinished(status) ? format.number(total) : work("count", { done, total })}
      {failed_count > 0 && <span className="ms-2 text-danger">{work("failed", { failed: failed_count })}</span>}
    </span>
  );
  return (
    <DataView<CardBatch>
      id="card-batches"
      source="/card-batches"
      label={t("title")}
      defaultSort="-created_at"
      title={(batch) => batch.name}
      href={(batch) => `/cards/batches/${batch.id}`}
      poll={(batches) => (batches.every(({ status }) => isFinished(status)) ? 0 : POLL_MS)}
      columns={[
        { key: "name", label: t("columns.name"), sortable: true, cell: (batch) => <bdi>{batch.name}</bdi> },
        { key: "status", label: t("columns.status"), cell: (batch) => <WorkStatusBadge status={batch.status} /> },
        { key: "total_count", label: t("columns.cards"), sortable: true, cell: counts },
        {
          key: "outputs",
          label: t("columns.outputs"),
          cell: (batch) =>
            format.list(
              batch.outputs.map((kind) => t(`outputs.${kind}`)),
              { type: "unit" },
            ),
        },
        { key: "created_by", label: t("columns.created_by"), cell: (batch) => <bdi>{batch.created_by}</bdi> },
        {
          key: "created_at",
          label: t("columns.created_at"),
          sortable: true,
          cell: (batch) => <RelativeTime value={batch.created_at} />,
        },
      ]}
      filters={[
        { key: "status", label: t("columns.status") },
        { key: "template", label: t("columns.name") },
      ]}
      rowActions={(batch) =>
        batch.downloads.map((file) => ({
          label: file.name,
          icon: <Download />,
          download: true,
          href: apiUrl(downloadPath(batch.id, file)),
        }))
      }
      empty={{ icon: <Printer />, title: t("empty_title"), body: t("empty_body"), action: <PrintCardsButton /> }}
    />
  );
}
