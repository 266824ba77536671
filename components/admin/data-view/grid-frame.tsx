import type { ComponentProps, CSSProperties, ReactNode } from "react";
import { cn } from "@/components/ui/cn";
import type { Grid } from "@/lib/modules/views/schema";

const COLUMNS =
  "grid grid-cols-[repeat(var(--columns),minmax(0,1fr))] [--columns:var(--base)] sm:[--columns:var(--sm)] md:[--columns:var(--md)] lg:[--columns:var(--lg)]";

export function GridFrame({ grid, className, ...props }: ComponentProps<"ul"> & { grid: Grid }): ReactNode {
  const counts = Object.fromEntries(Object.entries(grid.columns).map(([width, count]) => [`--${width}`, count]));
  return <ul style={{ ...counts, gap: grid.gap } as CSSProperties} className={cn(COLUMNS, className)} {...props} />;
}
