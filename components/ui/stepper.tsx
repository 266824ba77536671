"use client";

import { Check } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { cn } from "./cn";

interface StepperProps {
  steps: string[];
  /** Counts from 0. */
  current: number;
  /** Makes the finished steps buttons. */
  onStepClick?(index: number): void;
  className?: string;
}

export function Stepper({ steps, current, onStepClick, className }: StepperProps): ReactNode {
  const t = useTranslations("ui");
  return (
    <ol aria-label={t("steps")} className={cn("flex items-center gap-2", className)}>
      {steps.map((step, index) => {
        const done = index < current;
        const active = index === current;
        const Step = done && onStepClick ? "button" : "span";
        return (
          <li key={step} aria-current={active ? "step" : undefined} className="flex items-center gap-2">
            {index > 0 && <span aria-hidden className="w-3 border-t border-border-strong sm:w-8" />}
            <Step
              {...(Step === "button" && { type: "button", onClick: () => onStepClick?.(index) })}
              className={cn("flex h-control-sm items-center gap-2 rounded-md font-medium", !active && "text-muted")}
            >
              <span
                className={cn(
                  "flex size-5 shrink-0 items-center justify-center rounded-full text-xs tabular-nums",
                  active
                    ? "bg-accent text-on-accent"
                    : done
                      ? "bg-accent-soft text-accent-text"
                      : "border border-border-strong",
                )}
              >
                {done ? <Check aria-hidden className="size-3 stroke-3" /> : index + 1}
              </span>
              <span className={cn("whitespace-nowrap", !active && "max-sm:sr-only")}>{step}</span>
            </Step>
          </li>
        );
      })}
    </ol>
  );
}
