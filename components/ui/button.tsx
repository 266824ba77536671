"use client";

import { Slot, Slottable } from "@radix-ui/react-slot";
import Link from "next/link";
import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { cn } from "./cn";
import { Spinner } from "./spinner";
import { Tooltip } from "./tooltip";

const BASE =
  "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md border border-transparent text-sm font-medium whitespace-nowrap transition-colors select-none disabled:cursor-not-allowed disabled:opacity-50 aria-disabled:cursor-not-allowed aria-disabled:opacity-50 aria-busy:cursor-progress aria-busy:opacity-80";

const VARIANTS = {
  primary: "border-on-accent/10 bg-accent text-on-accent hover:bg-accent-hover",
  secondary: "border-border-strong bg-surface text-text hover:bg-subtle aria-expanded:bg-subtle [&>svg]:text-muted",
  ghost:
    "text-muted hover:bg-hover hover:text-text aria-expanded:bg-hover aria-pressed:bg-hover aria-pressed:text-text",
  danger: "bg-danger text-on-danger hover:bg-danger/90",
};

const SIZES = { sm: "h-control-sm px-2", md: "h-control px-3", lg: "h-control-lg px-4 text-base" };
const SQUARES = { sm: "w-control-sm", md: "w-control", lg: "w-control-lg" };

export interface ButtonProps extends ComponentProps<"button"> {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: ReactNode;
  loading?: boolean;
  /** Disables the button and says why. It stays focusable, so the reason can be reached by keyboard. */
  disabledReason?: string | false | null;
  tooltip?: ReactNode;
  asChild?: boolean;
}

function ignore(event: MouseEvent): void {
  event.preventDefault();
}

export function Button({
  variant = "secondary",
  size = "md",
  icon,
  loading,
  disabledReason,
  tooltip,
  asChild,
  className,
  children,
  ...props
}: ButtonProps): ReactNode {
  const Element = asChild ? Slot : "button";
  const inert = Boolean(loading || disabledReason);
  return (
    <Tooltip content={disabledReason || tooltip}>
      <Element
        type={asChild ? undefined : "button"}
        aria-busy={loading || undefined}
        aria-description={disabledReason || undefined}
        className={cn(BASE, VARIANTS[variant], SIZES[size], className)}
        {...props}
        {...(inert && { "aria-disabled": true, onClick: ignore, onPointerDown: undefined, onKeyDown: undefined })}
      >
        {loading ? <Spinner /> : icon}
        <Slottable>{children}</Slottable>
      </Element>
    </Tooltip>
  );
}

export function IconButton({
  label,
  variant = "ghost",
  size = "md",
  className,
  children,
  ...props
}: ButtonProps & { label: string }): ReactNode {
  const content = props.asChild ? { children } : { icon: children ?? props.icon };
  const square = cn("px-0", SQUARES[size], className);
  return (
    <Button
      aria-label={label}
      tooltip={label}
      variant={variant}
      size={size}
      className={square}
      {...props}
      {...content}
    />
  );
}

type ButtonLinkProps = Omit<ButtonProps, "asChild"> & { href: string; download?: boolean | string; target?: string };

export function ButtonLink({ href, download, target, children, ...props }: ButtonLinkProps): ReactNode {
  if (props.disabledReason || props.disabled) return <Button {...props}>{children}</Button>;
  // Link would prefetch a download.
  const Anchor = download || target ? "a" : Link;
  return (
    <Button asChild {...props}>
      <Anchor href={href} download={download} target={target}>
        {children}
      </Anchor>
    </Button>
  );
}
