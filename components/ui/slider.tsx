"use client";

import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

interface SliderProps extends Omit<ComponentProps<"input">, "type" | "value"> {
  value: number;
  onValueChange(value: number): void;
}

export function Slider({ onValueChange, className, ...props }: SliderProps): ReactNode {
  return (
    <input
      type="range"
      onChange={(event) => onValueChange(event.target.valueAsNumber)}
      className={cn("h-control-sm w-full min-w-0 cursor-pointer accent-accent disabled:opacity-50", className)}
      {...props}
    />
  );
}
