"use client";

import dynamic from "next/dynamic";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import { Skeleton } from "@/components/ui/skeleton";
import { DateTime } from "../date-time";
import { type Point, type Series, seriesColour } from "./series";

const Plot = dynamic(() => import("./plot").then((module) => module.Plot), {
  ssr: false,
  loading: () => <Skeleton className="h-full" />,
});

interface TimeChartProps {
  label: string;
  data: Point[];
  series: Series[];
  kind?: "area" | "bar";
  height?: number;
  className?: string;
}

/** Counts by day. Screen readers get the same figures as a table. */
export function TimeChart({ label, data, series, kind = "area", height = 180, className }: TimeChartProps): ReactNode {
  const t = useTranslations("admin.chart");
  const formatter = useFormatter();
  const counted = data.filter((point) => series.some(({ key }) => point[key]));
  return (
    <figure aria-label={label} className={cn("relative min-w-0", className)}>
      <div aria-hidden dir="ltr" style={{ height }}>
        <Plot data={data} series={series} kind={kind} />
      </div>
      {counted.length === 0 && (
        <p className="absolute inset-x-0 top-1/3 mx-auto w-fit bg-surface px-2 text-muted">{t("empty")}</p>
      )}
      {series.length > 1 && (
        <div aria-hidden className="mt-2 flex flex-wrap justify-center gap-x-4 text-xs text-muted">
          {series.map(({ key, label }, index) => (
            <span key={key} className="flex items-center gap-1.5">
              <span className="size-2 rounded-full" style={{ background: seriesColour(index) }} />
              {label}
            </span>
          ))}
        </div>
      )}
      <div className="sr-only">
        {counted.length > 0 && (
          <table>
            <thead>
              <tr>
                <th>{t("date")}</th>
                {series.map(({ key, label }) => (
                  <th key={key}>{label}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {counted.map((point) => (
                <tr key={point.date}>
                  <td>
                    <DateTime value={point.date} />
                  </td>
                  {series.map(({ key }) => (
                    <td key={key}>{formatter.number(Number(point[key] ?? 0))}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
    </figure>
  );
}
