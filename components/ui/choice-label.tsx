import type { ReactNode } from "react";
import { cn } from "./cn";

export interface ChoiceLabelProps {
  label?: ReactNode;
  hint?: ReactNode;
  className?: string;
}

/** Puts words beside a checkbox, switch or radio button, and makes them part of its target. */
export function ChoiceLabel({
  label,
  hint,
  className,
  children,
}: ChoiceLabelProps & { children: ReactNode }): ReactNode {
  return (
    <label
      className={cn("flex cursor-pointer items-start gap-2.5 has-disabled:cursor-not-allowed touch:py-3", className)}
    >
      <span className="flex h-5 items-center">{children}</span>
      <span className="min-w-0 flex-1">
        <span className={cn("block", hint && "font-medium")}>{label}</span>
        {hint && <span className="block text-xs text-muted">{hint}</span>}
      </span>
    </label>
  );
}
