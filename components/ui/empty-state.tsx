import type { ReactNode } from "react";
import { cn } from "./cn";

interface EmptyStateProps {
  icon?: ReactNode;
  title: ReactNode;
  description?: ReactNode;
  action?: ReactNode;
  /** `h1` when the state is the whole page. */
  heading?: "h1" | "h2";
  className?: string;
}

export function EmptyState({
  icon,
  title,
  description,
  action,
  heading: Heading = "h2",
  className,
}: EmptyStateProps): ReactNode {
  return (
    <div className={cn("flex flex-col items-center px-6 py-14 text-center", className)}>
      {icon && (
        <div className="mb-4 flex size-11 items-center justify-center rounded-xl border bg-subtle text-muted [&>svg]:size-5">
          {icon}
        </div>
      )}
      <Heading className="text-base font-medium">{title}</Heading>
      {description && <p className="mt-1 max-w-sm text-pretty text-muted">{description}</p>}
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}
