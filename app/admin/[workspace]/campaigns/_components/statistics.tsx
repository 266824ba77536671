"use client";

import { useTranslations } from "next-intl";
import { parseAsStringLiteral, useQueryState } from "nuqs";
import type { ReactNode } from "react";
import { BarList, TimeChart } from "@/components/admin/charts";
import { LoadError } from "@/components/admin/states";
import { useApi } from "@/components/admin/use-api";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Segmented } from "@/components/ui/radio-group";
import { Skeleton } from "@/components/ui/skeleton";
import { type RedeemStatistics, STATISTICS_PERIODS } from "@/lib/modules/campaigns/schema";

const POLL_MS = 15_000;

/** Redemptions over time and refusals by reason, for one campaign or for the workspace. */
export function Statistics({ campaignId }: { campaignId?: string }): ReactNode {
  const t = useTranslations("campaigns");
  const [period, setPeriod] = useQueryState("period", parseAsStringLiteral(STATISTICS_PERIODS).withDefault("30d"));
  const query = { campaign_id: campaignId, period };
  const { data, error, mutate } = useApi<RedeemStatistics>("/redeem-statistics", {
    query,
    poll: POLL_MS,
    keepPreviousData: true,
  });
  if (error && !data) return <LoadError message={error.message} onRetry={() => void mutate()} />;

  const periods = STATISTICS_PERIODS.map((value) => ({ value, label: t(`charts.periods.${value}`) }));
  const series = [
    { key: "redeemed", label: t("redemptions.redeemed") },
    { key: "refused", label: t("charts.refused") },
  ];
  return (
    <div className="grid gap-4 lg:grid-cols-3">
      <Card className="lg:col-span-2">
        <CardHeader
          title={t("charts.over_time")}
          description={
            data ? t("charts.summary", { count: data.redemption_count, players: data.player_count }) : "\u00a0"
          }
          actions={
            <Segmented
              label={t("charts.period")}
              options={periods}
              value={period}
              onValueChange={(next) => void setPeriod(next)}
            />
          }
        />
        <CardBody>
          {data ? (
            <TimeChart kind="bar" label={t("charts.over_time")} data={data.series} series={series} height={220} />
          ) : (
            <Skeleton className="h-61" />
          )}
        </CardBody>
      </Card>
      <Card>
        <CardHeader
          title={t("charts.failures")}
          description={data ? t("charts.failure_summary", { count: data.failure_count }) : "\u00a0"}
        />
        <CardBody>
          {!data && <Skeleton className="h-24" />}
          {data && (
            <BarList
              items={data.failures.map(({ reason, count }) => ({ label: t(`reasons.${reason}`), value: count }))}
            />
          )}
          {campaignId && <p className="text-xs text-muted not-first:mt-3">{t("charts.unknown_elsewhere")}</p>}
        </CardBody>
      </Card>
    </div>
  );
}
