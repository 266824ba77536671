"use client";

import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

const buttonsOf = (bar: HTMLElement | null): HTMLElement[] => [...(bar?.querySelectorAll("button") ?? [])];

/** One stop for the Tab key; the arrows move within it. */
export function Toolbar({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => buttonsOf(bar.current).forEach((button, index) => (button.tabIndex = index ? -1 : 0)));

  function move(event: KeyboardEvent<HTMLElement>): void {
    const buttons = buttonsOf(bar.current);
    const [at, step] = [buttons.indexOf(event.target as HTMLElement), STEPS[event.key]];
    if (at < 0 || !step) return;
    event.preventDefault();
    buttons.at((at + (event.currentTarget.matches(":dir(rtl)") ? -step : step)) % buttons.length)?.focus();
  }

  return (
    <div ref={bar} role="toolbar" aria-label={label} onKeyDown={move} className="flex flex-wrap gap-0.5 border-b p-1">
      {children}
    </div>
  );
}
