"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Badge } from "@/components/ui/badge";
import { type BlockDocument, documentStatus } from "@/lib/modules/blocks/schema";
import { collectionSlug } from "@/lib/modules/site/schema";
import { StatusBadge } from "./status-badge";

interface DocumentSummaryProps {
  value: BlockDocument;
  /** Whose page it is, for a link to it. */
  record?: { collection: string; id: string };
}

export function DocumentSummary({ value, record }: DocumentSummaryProps): ReactNode {
  const t = useTranslations("blocks.document");
  const { workspace } = useWorkspace();
  const status = documentStatus(value);
  return (
    <span className="inline-flex flex-wrap items-center gap-x-2 gap-y-1 whitespace-nowrap">
      <StatusBadge status={status} />
      {value.draft && <Badge tone="warning">{t("has_changes")}</Badge>}
      <span className="text-muted">{t("count", { count: value.blocks.length })}</span>
      {record && status === "published" && (
        <a
          // The site redirects a record's id to its full address.
          href={`/w/${workspace.slug}/${encodeURIComponent(collectionSlug(record.collection))}/${record.id.replace(/^rec_/, "")}`}
          target="_blank"
          className="underline decoration-border-strong underline-offset-2 hover:decoration-current"
        >
          {t("view")}
        </a>
      )}
    </span>
  );
}
