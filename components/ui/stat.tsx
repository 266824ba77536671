import type { ReactNode } from "react";
import { Card } from "./card";
import { cn } from "./cn";

interface StatProps {
  label: ReactNode;
  value: ReactNode;
  hint?: ReactNode;
  className?: string;
}

export function Stat({ label, value, hint, className }: StatProps): ReactNode {
  return (
    <Card className={cn("px-4 py-3", className)}>
      <div className="truncate text-muted">{label}</div>
      <div className="mt-1 text-xl font-semibold tabular-nums">{value}</div>
      {hint && <div className="mt-0.5 text-xs text-muted">{hint}</div>}
    </Card>
  );
}
