"use client";

import * as Primitive from "@radix-ui/react-checkbox";
import { Check, Minus } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { ChoiceLabel, type ChoiceLabelProps } from "./choice-label";
import { cn } from "./cn";

export type CheckboxProps = Omit<ComponentProps<typeof Primitive.Root>, "onCheckedChange"> &
  ChoiceLabelProps & { onCheckedChange?(checked: boolean): void };

export function Checkbox({ label, hint, className, onCheckedChange, ...props }: CheckboxProps): ReactNode {
  const Mark = props.checked === "indeterminate" ? Minus : Check;
  const box = (
    <Primitive.Root
      onCheckedChange={(checked) => onCheckedChange?.(checked === true)}
      className={cn(
        "relative flex size-4 shrink-0 items-center justify-center rounded-sm border border-outline bg-surface text-on-accent transition-colors after:absolute after:-inset-1.5 not-aria-[checked=false]:border-on-accent/15 not-aria-[checked=false]:bg-accent disabled:opacity-50 touch:after:-inset-3.5",
        !label && className,
      )}
      {...props}
    >
      <Primitive.Indicator>
        <Mark aria-hidden className="size-3 stroke-3" />
      </Primitive.Indicator>
    </Primitive.Root>
  );
  return label ? <ChoiceLabel {...{ label, hint, className }}>{box}</ChoiceLabel> : box;
}
