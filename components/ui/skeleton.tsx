import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

export function Skeleton({ className, ...props }: ComponentProps<"div">): ReactNode {
  return <div aria-hidden className={cn("h-4 animate-pulse rounded-md bg-hover", className)} {...props} />;
}
