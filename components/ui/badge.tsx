import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { type Tone, TONE_STYLES } from "./styles";

export type { Tone };

interface BadgeProps extends ComponentProps<"span"> {
  tone?: Tone;
  dot?: boolean;
}

export function Badge({ tone = "neutral", dot, className, children, ...props }: BadgeProps): ReactNode {
  const style =
    "inline-flex h-5 max-w-full items-center gap-1.5 rounded-md px-1.5 text-xs font-medium whitespace-nowrap";
  return (
    <span className={cn(style, "[&_svg]:size-3", TONE_STYLES[tone], className)} {...props}>
      {dot && <span aria-hidden className="size-1.5 shrink-0 rounded-full bg-current" />}
      {typeof children === "string" ? <bdi className="truncate">{children}</bdi> : children}
    </span>
  );
}
