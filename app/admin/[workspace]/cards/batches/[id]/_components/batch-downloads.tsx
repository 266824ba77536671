"use client";

import { Download, FileArchive, FileText, LayoutGrid } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DateTime } from "@/components/admin/date-time";
import { useWorkspace } from "@/components/admin/workspace";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { type CardBatch, downloadPath } from "@/lib/modules/cards/schema";

const ICONS = { pdf: FileText, sheets: LayoutGrid, archive: FileArchive };

export function BatchDownloads({ batch }: { batch: CardBatch }): ReactNode {
  const t = useTranslations("batches");
  const format = useFormatter();
  const { apiUrl } = useWorkspace();
  const { downloads } = batch;
  if (!downloads.length) return <Alert tone="neutral">{t("detail.expired")}</Alert>;
  return (
    <>
      {batch.has_private_fields && <Alert tone="warning">{t("detail.private")}</Alert>}
      <Card>
        <CardHeader
          title={t("detail.downloads")}
          actions={
            <span className="text-xs text-muted">
              {t("detail.kept_until")} <DateTime value={batch.files_expire_at} format="date" />
            </span>
          }
        />
        <ul className="divide-y">
          {downloads.map((file, index) => {
            const Icon = ICONS[file.kind];
            const output = t(`outputs.${file.kind}`);
            const name = downloads.some(({ kind, part }) => kind === file.kind && part > 1)
              ? t("detail.part", { output, part: file.part })
              : output;
            const size = format.number(Math.max(0.1, file.size / 1e6), {
              style: "unit",
              unit: "megabyte",
              maximumFractionDigits: 1,
            });
            return (
              <li key={file.url} className="flex items-center gap-3 px-4 py-3">
                <Icon aria-hidden className="size-5 text-muted" />
                <div className="min-w-0 flex-1">
                  <p className="font-medium">{name}</p>
                  <p className="text-xs text-muted">{t("detail.file_facts", { cards: file.cards, size })}</p>
                </div>
                <ButtonLink
                  download
                  variant={index ? "secondary" : "primary"}
                  icon={<Download />}
                  aria-label={t("detail.download_named", { name })}
                  href={apiUrl(downloadPath(batch.id, file))}
                >
                  {t("detail.download")}
                </ButtonLink>
              </li>
            );
          })}
        </ul>
      </Card>
    </>
  );
}
