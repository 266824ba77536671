"use client";

import { useFormatter, useLocale } from "next-intl";
import type { ReactNode } from "react";
import { Area, Bar, CartesianGrid, ComposedChart, ResponsiveContainer, Tooltip, XAxis, YAxis } from "recharts";
import { directionOf } from "@/lib/core/localised";
import { type Point, type Series, seriesColour } from "./series";
import { usePointLabel } from "./use-point-label";

const AXIS = { axisLine: false, tickLine: false, tick: { fill: "var(--color-muted)", fontSize: 12 } };

/** The only file that imports recharts, so that it loads only where a chart shows. */
export function Plot({ data, series, kind }: { data: Point[]; series: Series[]; kind: "area" | "bar" }): ReactNode {
  const formatter = useFormatter();
  const nameOf = usePointLabel();
  // The drawing is laid out left to right whatever the page, so it is mirrored by hand.
  const direction = directionOf(useLocale());
  const mirrored = direction === "rtl";
  const inDirection = (label: string): string => (mirrored ? `\u2067${label}\u2069` : label);

  return (
    <ResponsiveContainer initialDimension={{ width: 320, height: 120 }}>
      <ComposedChart
        data={data}
        accessibilityLayer={false}
        margin={{ top: 8, right: mirrored ? 0 : 4, bottom: 0, left: mirrored ? 4 : 0 }}
      >
        <CartesianGrid vertical={false} stroke="var(--color-border)" />
        <XAxis
          {...AXIS}
          dataKey="date"
          reversed={mirrored}
          tickFormatter={(date) => inDirection(nameOf(date))}
          minTickGap={48}
          height={24}
          interval="preserveStartEnd"
        />
        <YAxis
          {...AXIS}
          orientation={mirrored ? "right" : "left"}
          width={mirrored ? 48 : 40}
          tickCount={3}
          allowDecimals={false}
          tickFormatter={(value: number) => inDirection(formatter.number(value, { notation: "compact" }))}
        />
        <Tooltip
          isAnimationActive={false}
          cursor={{ stroke: "var(--color-border-strong)" }}
          content={({ label, payload }) =>
            payload.length > 0 && (
              <div dir={direction} className="min-w-32 rounded-lg border bg-raised px-2.5 py-2 text-xs shadow-float">
                <p className="font-medium">{nameOf(label, "long")}</p>
                {payload.map(({ name, value }, index) => (
                  <p key={index} className="mt-1 flex items-center gap-1.5">
                    <span className="size-2 rounded-full" style={{ background: seriesColour(index) }} />
                    <span className="me-auto pe-3 text-muted">{name}</span>
                    <span className="tabular-nums">{formatter.number(Number(value))}</span>
                  </p>
                ))}
              </div>
            )
          }
        />
        {series.map(({ key, label }, index) => {
          const shared = { dataKey: key, name: label, fill: seriesColour(index), isAnimationActive: false };
          return kind === "bar" ? (
            <Bar key={key} {...shared} stackId="all" maxBarSize={20} radius={series.length > 1 ? 0 : [2, 2, 0, 0]} />
          ) : (
            <Area key={key} {...shared} type="monotone" stroke={shared.fill} strokeWidth={1.5} fillOpacity={0.12} />
          );
        })}
      </ComposedChart>
    </ResponsiveContainer>
  );
}
