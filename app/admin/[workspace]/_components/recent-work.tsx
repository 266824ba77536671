"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RelativeTime } from "@/components/admin/date-time";
import { WorkStatusBadge } from "@/components/admin/work-progress";
import { Card, CardHeader } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import type { Home } from "@/lib/modules/home/schema";
import { LinkRow } from "./link-row";

export function RecentWork({ work }: { work: Home["recent"] }): ReactNode {
  const t = useTranslations("home.recent");
  return (
    <Card className="overflow-hidden">
      <CardHeader title={t("title")} description={t("description")} />
      {!work.length && <p className="px-4 py-12 text-center text-muted">{t("empty")}</p>}
      <ul className="divide-y">
        {work.map(({ icon, status, at, ...link }) => (
          <LinkRow key={link.path} leading={<Icon name={icon} className="mx-0.5 text-muted" />} {...link}>
            {status && status !== "completed" && <WorkStatusBadge status={status} />}
            <RelativeTime value={at} />
          </LinkRow>
        ))}
      </ul>
    </Card>
  );
}
