"use client";

import * as Primitive from "@radix-ui/react-progress";
import type { ReactNode } from "react";
import { cn } from "./cn";

const FILLS = { accent: "bg-accent", success: "bg-success", danger: "bg-danger", neutral: "bg-outline" };

interface ProgressProps {
  /** Null or absent while there is nothing to count yet. */
  value?: number | null;
  max?: number;
  label: string;
  tone?: keyof typeof FILLS;
  className?: string;
}

export function Progress({ value, max = 100, label, tone = "accent", className }: ProgressProps): ReactNode {
  const percent = value == null ? null : Math.min(100, Math.max(0, (value / (max || 1)) * 100));
  return (
    <Primitive.Root
      value={percent === null ? null : Math.floor(percent)}
      aria-label={label}
      className={cn("h-1.5 w-full overflow-hidden rounded-full bg-border", className)}
    >
      <Primitive.Indicator
        className={cn(
          "h-full rounded-full transition-[width] duration-200",
          FILLS[tone],
          percent === null && "animate-sweep",
        )}
        style={{ width: `${percent ?? 33}%` }}
      />
    </Primitive.Root>
  );
}
