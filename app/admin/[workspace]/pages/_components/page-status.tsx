"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { StatusBadge } from "@/components/blocks/status-badge";
import { Badge } from "@/components/ui/badge";
import type { PageRow } from "@/lib/modules/site/schema";

export function PageStatus({ page }: { page: PageRow }): ReactNode {
  const t = useTranslations("site.pages");
  const format = useFormatter();
  const time =
    page.publish_at && format.dateTime(new Date(page.publish_at), { dateStyle: "medium", timeStyle: "short" });
  return (
    <span className="inline-flex flex-wrap items-center gap-1.5">
      <StatusBadge status={page.status} />
      {time && (
        <span suppressHydrationWarning className="text-muted">
          {t("goes_live", { status: page.status, time })}
        </span>
      )}
      {page.has_changes && <Badge tone="warning">{t("has_changes")}</Badge>}
    </span>
  );
}
