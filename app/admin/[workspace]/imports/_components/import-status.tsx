"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { WorkStatusBadge } from "@/components/admin/work-progress";
import { Badge } from "@/components/ui/badge";
import { isFinished } from "@/lib/core/schemas";
import type { ImportSummary } from "@/lib/modules/imports/schema";

export function isBusy({ status, undo }: ImportSummary): boolean {
  return !isFinished(status) || (undo !== null && !isFinished(undo.status));
}

export function ImportStatus({ work: { status, undo } }: { work: ImportSummary }): ReactNode {
  const t = useTranslations("imports.status");
  if (!undo || undo.status === "failed") return <WorkStatusBadge status={status} />;
  return <Badge dot>{t(undo.status === "completed" ? "undone" : "undoing")}</Badge>;
}
