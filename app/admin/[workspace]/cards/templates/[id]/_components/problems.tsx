"use client";

import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { LiveLayout } from "@/components/cards/use-layout";
import { cn } from "@/components/ui/cn";
import type { CardProblem, SideName } from "@/lib/modules/cards/schema";
import { useDraft } from "./state/use-draft";

type Problem = Omit<CardProblem, "kind">;

/** What is wrong with the design or with this record's card. Choosing one selects its element. */
export function Problems({ live: { layout, error } }: { live: LiveLayout }): ReactNode {
  const { design, sideName, showSide, select } = useDraft();
  const refusals = Object.entries(layout?.errors ?? {}).flatMap(([path, messages]) => {
    const [, side = sideName, index] = /^sides\.(front|back)(?:\.elements\.(\d+))?/.exec(path) ?? [];
    const element = design.sides[side as SideName]?.elements[Number(index)]?.id ?? null;
    return messages.map((message): Problem => ({ message, blocking: true, side: side as SideName, element }));
  });
  const unreachable = error ? [{ message: error, blocking: true, side: sideName, element: null }] : [];
  const problems: Problem[] = [...unreachable, ...refusals, ...(layout?.problems ?? [])];

  // Over the canvas, so that the card does not jump as they come and go.
  return (
    <ul
      aria-live="polite"
      className="pointer-events-none absolute inset-x-2 bottom-2 flex max-h-32 flex-col items-center gap-1 overflow-y-auto"
    >
      {problems.map(({ message, blocking, side, element }, index) => (
        <li key={index} className="pointer-events-auto">
          <button
            type="button"
            onClick={() => {
              showSide(side);
              select(element ? [element] : []);
            }}
            className={cn(
              "flex items-center gap-1.5 rounded-md px-2 py-1 text-start text-xs",
              blocking ? "bg-danger-soft text-danger" : "bg-warning-soft text-warning",
            )}
          >
            <TriangleAlert aria-hidden className="size-3.5" />
            {message}
          </button>
        </li>
      ))}
    </ul>
  );
}
