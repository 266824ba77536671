"use client";

import * as Primitive from "@radix-ui/react-switch";
import type { ComponentProps, ReactNode } from "react";
import { ChoiceLabel, type ChoiceLabelProps } from "./choice-label";
import { cn } from "./cn";

export type SwitchProps = ComponentProps<typeof Primitive.Root> & ChoiceLabelProps;

export function Switch({ label, hint, className, ...props }: SwitchProps): ReactNode {
  const track = (
    <Primitive.Root
      className={cn(
        "relative flex h-4 w-7 shrink-0 items-center rounded-full bg-outline p-0.5 transition-colors after:absolute after:-inset-1.5 disabled:opacity-50 aria-checked:bg-accent touch:after:-inset-3.5",
        !label && className,
      )}
      {...props}
    >
      <Primitive.Thumb className="size-3 rounded-full bg-paper transition-[margin] data-[state=checked]:ms-3 data-[state=checked]:bg-on-accent" />
    </Primitive.Root>
  );
  return label ? <ChoiceLabel {...{ label, hint, className }}>{track}</ChoiceLabel> : track;
}
