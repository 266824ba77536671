"use client";

import type { ComponentProps, CSSProperties, ReactNode } from "react";
import { cn } from "./cn";

interface SliderProps extends Omit<ComponentProps<"input">, "type" | "value"> {
  value: number;
  onValueChange(value: number): void;
}

export function Slider({ onValueChange, className, ...props }: SliderProps): ReactNode {
  const { value, min = 0, max = 100 } = props;
  const filled = (value - Number(min)) / (Number(max) - Number(min) || 1);
  return (
    <input
      type="range"
      onChange={(event) => onValueChange(event.target.valueAsNumber)}
      style={{ "--filled": `${filled * 100}%` } as CSSProperties}
      className={cn("slider h-control-sm w-full min-w-0 cursor-pointer rounded-md disabled:opacity-50", className)}
      {...props}
    />
  );
}
