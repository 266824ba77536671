"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { cn } from "@/components/ui/cn";
import { isAppError } from "@/lib/core/errors";
import { translate } from "@/lib/core/messages";
import { type CardSize, planSheet, type SheetOptions, type SheetPlan } from "@/lib/modules/cards/schema";

interface SheetDiagramProps {
  card: CardSize;
  options: SheetOptions;
  count: number;
  onPick(position: number): void;
}

const LONG_SIDE_PX = 260;

/** The first sheet to scale. Choosing a place on it leaves those before it empty. */
export function SheetDiagram({ card, options, count, onPick }: SheetDiagramProps): ReactNode {
  const t = useTranslations("batches.sheet");
  const locale = useLocale();
  let plan: SheetPlan;
  try {
    plan = planSheet(card, { ...options, first_position: 1 });
  } catch (error) {
    if (!isAppError(error)) throw error;
    return <Alert tone="danger">{translate(error.reason, locale)}</Alert>;
  }
  const { width, height, slots } = plan;
  const scale = LONG_SIDE_PX / Math.max(width, height);
  const skipped = options.first_position - 1;
  const sheets = count && Math.ceil((count + skipped) / slots.length);

  return (
    <fieldset className="flex min-w-0 flex-col items-center gap-2 rounded-lg bg-subtle p-4">
      <legend className="sr-only">{t("first_position")}</legend>
      {/* Paper is not mirrored for right-to-left readers. */}
      <div
        dir="ltr"
        className="relative bg-surface ring-1 ring-border-strong"
        style={{ width: width * scale, height: height * scale }}
      >
        {slots.map((slot, index) => (
          <button
            key={index}
            type="button"
            aria-label={t("position", { position: index + 1 })}
            aria-pressed={index === skipped}
            onClick={() => onPick(index + 1)}
            style={{
              insetInlineStart: slot.x * scale,
              top: slot.y * scale,
              width: slot.width * scale,
              height: slot.height * scale,
            }}
            className={cn(
              "absolute overflow-hidden rounded-sm border border-border-strong text-xs text-muted tabular-nums hover:border-focus",
              index < skipped ? "border-dashed" : index < skipped + count && "bg-accent-soft text-accent-text",
            )}
          >
            {index + 1}
          </button>
        ))}
      </div>
      <p className="font-medium">{t("summary", { per: slots.length, sheets })}</p>
      <p className="text-center text-xs text-muted">{t("first_position_hint")}</p>
    </fieldset>
  );
}
