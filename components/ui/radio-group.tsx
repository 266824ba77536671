"use client";

import * as Primitive from "@radix-ui/react-radio-group";
import type { ComponentProps, ReactNode } from "react";
import { ChoiceLabel } from "./choice-label";
import { cn } from "./cn";
import type { Option } from "./select";

interface ChoiceProps<V extends string> extends Omit<ComponentProps<typeof Primitive.Root>, "value" | "onValueChange"> {
  options: readonly (Option & { value: V })[];
  value?: V | null;
  onValueChange?(value: V): void;
  /** Names the group for screen readers. */
  label?: string;
}

const CARD =
  "rounded-lg border border-border-strong p-3 transition-colors hover:bg-subtle has-aria-checked:border-focus has-aria-checked:bg-accent-soft/40";

export function RadioGroup<V extends string>({
  options,
  label,
  variant = "list",
  className,
  ...props
}: ChoiceProps<V> & { variant?: "list" | "cards" }): ReactNode {
  const cards = variant === "cards";
  const layout = cn("grid gap-2", cards && "grid-cols-[repeat(auto-fit,minmax(min(11rem,100%),1fr))]", className);
  return (
    <Primitive.Root aria-label={label} className={layout} {...props}>
      {options.map(({ value, label, hint, disabled }) => (
        <ChoiceLabel key={value} label={label} hint={hint} className={cn(cards && CARD)}>
          <Primitive.Item
            value={value}
            disabled={disabled}
            className="flex size-4 items-center justify-center rounded-full border border-outline bg-surface disabled:opacity-50 aria-checked:border-on-accent/15 aria-checked:bg-accent"
          >
            <Primitive.Indicator className="size-1.5 rounded-full bg-on-accent" />
          </Primitive.Item>
        </ChoiceLabel>
      ))}
    </Primitive.Root>
  );
}

export function Segmented<V extends string>({
  options,
  label,
  iconOnly,
  className,
  ...props
}: ChoiceProps<V> & { iconOnly?: boolean }): ReactNode {
  const track = cn("inline-flex h-control w-fit max-w-full shrink-0 rounded-lg bg-hover p-0.5", className);
  return (
    <Primitive.Root aria-label={label} className={track} {...props}>
      {options.map(({ value, label, icon, disabled }) => (
        <Primitive.Item
          key={value}
          value={value}
          disabled={disabled}
          title={iconOnly ? label : undefined}
          className={cn(
            "flex min-w-0 flex-auto items-center justify-center gap-1.5 rounded-md border border-transparent font-medium text-muted transition-colors hover:text-text disabled:opacity-50 aria-checked:border-border-strong aria-checked:bg-raised aria-checked:text-text",
            iconOnly ? "px-1.5 touch:px-3" : "px-2.5",
          )}
        >
          {icon}
          <span className={iconOnly ? "sr-only" : "truncate"}>{label}</span>
        </Primitive.Item>
      ))}
    </Primitive.Root>
  );
}
