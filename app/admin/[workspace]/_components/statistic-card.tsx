"use client";

import Link from "next/link";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TimeChart } from "@/components/admin/charts";
import { useWorkspace } from "@/components/admin/workspace";
import { Card } from "@/components/ui/card";
import { Icon } from "@/components/ui/icon";
import type { Home } from "@/lib/modules/home/schema";

export function StatisticCard({ label, icon, path, total, days }: Home["statistics"][number]): ReactNode {
  const t = useTranslations("home.statistics");
  const format = useFormatter();
  const { href } = useWorkspace();
  const count = days.reduce((sum, day) => sum + day.count, 0);
  return (
    <Card className="p-4">
      <h2>
        <Link
          href={href(path)}
          prefetch={false}
          className="flex w-fit items-center gap-2 rounded-sm text-muted hover:text-text"
        >
          <Icon name={icon} />
          {label}
        </Link>
      </h2>
      <p className="mt-1.5 flex flex-wrap items-baseline gap-x-2.5 tabular-nums">
        <span className="text-xl font-semibold">{format.number(total)}</span>
        <span className="text-xs text-muted">{t("recent", { count, days: days.length })}</span>
      </p>
      <TimeChart
        kind="bar"
        height={120}
        className="mt-3"
        label={t("chart", { label })}
        data={days}
        series={[{ key: "count", label }]}
      />
    </Card>
  );
}
