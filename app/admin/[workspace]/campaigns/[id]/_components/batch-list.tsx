"use client";

import { Download, Layers, Tickets } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { type Column, DataView } from "@/components/admin/data-view";
import { DateTime } from "@/components/admin/date-time";
import { WorkStatusBadge } from "@/components/admin/work-progress";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Table, Td, Th } from "@/components/ui/table";
import { isFinished } from "@/lib/core/schemas";
import { campaignPermissions } from "@/lib/modules/campaigns/manifest";
import type { CodeBatch } from "@/lib/modules/campaigns/schema";
import { Count, Rules } from "../../_components/badges";

function Problems({ batch, onClose }: { batch: CodeBatch; onClose(): void }): ReactNode {
  const t = useTranslations("campaigns.batches");
  const { error, skipped, skipped_count: count, source_name } = batch;
  const description = count > 0 && t("skipped_detail", { count, shown: skipped.length });
  return (
    <Dialog
      open
      onOpenChange={onClose}
      width="lg"
      title={source_name ?? t("problems")}
      description={description}
      className="flex flex-col gap-3"
    >
      {error && <Alert tone="danger">{error}</Alert>}
      {skipped.length > 0 && (
        <Table>
          <thead>
            <tr>
              <Th>{t("row")}</Th>
              <Th>{t("text")}</Th>
              <Th>{t("why")}</Th>
            </tr>
          </thead>
          <tbody>
            {skipped.map(({ row, code, reason }) => (
              <tr key={row}>
                <Td className="tabular-nums">{row}</Td>
                <Td className="font-mono wrap-anywhere">
                  <bdi>{code}</bdi>
                </Td>
                <Td>{t(`skip_reasons.${reason}`)}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Dialog>
  );
}

export function BatchList({ campaignId }: { campaignId: string }): ReactNode {
  const t = useTranslations("campaigns");
  const { can, href, apiUrl } = useWorkspace();
  const [opened, setOpened] = useState<CodeBatch>();
  const codes = `/campaigns/${campaignId}/codes`;
  const titleOf = ({ kind, source_name, prefix }: CodeBatch): string =>
    t("batches.name", { kind, name: source_name ?? prefix }).trim();

  const columns: Column<CodeBatch>[] = [
    { key: "kind", label: t("codes.batch"), cell: (row) => <bdi>{titleOf(row)}</bdi> },
    { key: "status", label: t("fields.status"), cell: (row) => <WorkStatusBadge status={row.status} /> },
    {
      key: "total_count",
      label: t("codes.title"),
      sortable: true,
      align: "end",
      cell: (row) => <Count value={row.completed_count} />,
    },
    { key: "rules", label: t("codes.rules"), cell: (row) => <Rules {...row} /> },
    {
      key: "problems",
      label: t("batches.problems"),
      cell: (row) =>
        (row.error !== null || row.skipped_count > 0) && (
          <Button size="sm" className="relative" onClick={() => setOpened(row)}>
            {row.error ? t("batches.see_why") : t("batches.see_skipped", { count: row.skipped_count })}
          </Button>
        ),
    },
    { key: "created_by", label: t("batches.by"), cell: (row) => <bdi>{row.created_by}</bdi> },
    {
      key: "created_at",
      label: t("fields.created"),
      sortable: true,
      cell: (row) => <DateTime value={row.created_at} />,
    },
  ];

  return (
    <>
      <DataView<CodeBatch>
        id="code-batches"
        source={`/campaigns/${campaignId}/batches`}
        label={t("batches.title")}
        title={titleOf}
        columns={columns}
        defaultSort="-created_at"
        poll={(rows) => (rows.every((row) => isFinished(row.status)) ? 0 : 1500)}
        rowActions={({ id }) => [
          { label: t("batches.see_codes"), icon: <Tickets />, href: href(`${codes}?filter.batch=${id}`) },
          can(campaignPermissions.exportCodes) && {
            label: t("batches.download"),
            icon: <Download />,
            href: apiUrl(`${codes}/export`, { filter: { batch: id } }),
            download: true,
          },
        ]}
        empty={{ icon: <Layers />, title: t("batches.empty_title"), body: t("batches.empty_body") }}
      />
      {opened && <Problems batch={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
