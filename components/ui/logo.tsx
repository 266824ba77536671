import type { ReactNode } from "react";
import { cn } from "./cn";

/** A lamp's filament in the shape of W, the element's symbol. `app/icon.svg` is the same mark. */
export function Logo({ className }: { className?: string }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 32 32" className={cn("size-8 shrink-0", className)}>
      <rect width="32" height="32" rx="8" className="fill-accent" />
      <path
        d="M7.5 10.5 12 22l4-9 4 9 4.5-11.5"
        fill="none"
        strokeWidth="2.75"
        strokeLinecap="round"
        strokeLinejoin="round"
        className="stroke-on-accent"
      />
    </svg>
  );
}
