"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { PageStatus } from "@/lib/modules/site/schema";

const TONES = { draft: "neutral", scheduled: "info", published: "success" } as const;

export function StatusBadge({ status }: { status: PageStatus }): ReactNode {
  const t = useTranslations("blocks.document.status");
  return (
    <Badge dot tone={TONES[status]}>
      {t(status)}
    </Badge>
  );
}
