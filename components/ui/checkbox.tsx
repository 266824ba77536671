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
      // The button is 24 px, the least that is easy to hit; its margin makes it take up the 16 that show.
      className={cn(
        "group/box relative -m-1 flex size-6 shrink-0 items-center justify-center rounded-md -outline-offset-2 disabled:opacity-50 touch:after:absolute touch:after:-inset-2.5",
        !label && className,
      )}
      {...props}
    >
      <span className="flex size-4 items-center justify-center rounded-sm border border-on-accent/15 bg-accent text-on-accent transition-colors group-aria-[checked=false]/box:border-outline group-aria-[checked=false]/box:bg-surface">
        <Primitive.Indicator>
          <Mark aria-hidden className="size-3 stroke-3" />
        </Primitive.Indicator>
      </span>
    </Primitive.Root>
  );
  return label ? <ChoiceLabel {...{ label, hint, className }}>{box}</ChoiceLabel> : box;
}
