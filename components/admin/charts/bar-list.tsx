"use client";

import { useFormatter } from "next-intl";
import type { ReactNode } from "react";
import { cn } from "@/components/ui/cn";

/** A few counts side by side, each over a bar as long as its share of the largest. */
export function BarList({
  items,
  className,
}: {
  items: { label: string; value: number }[];
  className?: string;
}): ReactNode {
  const formatter = useFormatter();
  const largest = Math.max(1, ...items.map(({ value }) => value));
  return (
    <ul className={cn("flex flex-col gap-1", className)}>
      {items.map(({ label, value }, index) => (
        <li key={index} className="relative flex h-8 items-center justify-between gap-3 px-2.5">
          <span
            className="absolute inset-y-0 start-0 rounded-md bg-accent-soft"
            style={{ width: `${(value / largest) * 100}%` }}
          />
          <bdi className="relative truncate">{label}</bdi>
          <span className="relative text-muted tabular-nums">{formatter.number(value)}</span>
        </li>
      ))}
    </ul>
  );
}
