"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Stat } from "@/components/ui/stat";
import { type Outcome, OUTCOMES } from "@/lib/modules/imports/schema";

export function OutcomeCounts({ counts }: { counts: Record<Outcome, number> }): ReactNode {
  const t = useTranslations("imports.outcome");
  const format = useFormatter();
  const toneOf = (outcome: Outcome): string =>
    !counts[outcome] ? "text-muted" : outcome === "rejected" ? "text-danger" : "";
  return (
    <div className="grid grid-cols-2 gap-3 sm:grid-cols-4">
      {OUTCOMES.map((outcome) => (
        <Stat
          key={outcome}
          label={t(outcome)}
          value={<span className={toneOf(outcome)}>{format.number(counts[outcome])}</span>}
        />
      ))}
    </div>
  );
}
