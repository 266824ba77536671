"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CardPreview } from "@/components/cards/card-preview";
import { IconButton } from "@/components/ui/button";
import { Card, CardHeader } from "@/components/ui/card";
import { Skeleton } from "@/components/ui/skeleton";
import { type Preflight, SIDE_NAMES, type TemplateSummary } from "@/lib/modules/cards/schema";

export type Holder = Preflight["samples"][number];

interface PreviewPanelProps {
  template: TemplateSummary;
  samples: Holder[];
  holder?: Holder;
  /** Until the first card is known. */
  waiting: boolean;
  validUntil?: string;
  onShow(holder: Holder): void;
}

const MAX_HEIGHT_PX = 340;

export function PreviewPanel({ template, samples, holder, waiting, validUntil, onShow }: PreviewPanelProps): ReactNode {
  const t = useTranslations("batches.preview");
  const sideName = useTranslations("cards.sides");
  const index = samples.findIndex(({ record_id }) => record_id === holder?.record_id);
  const [previous, next] = [samples[index - 1], samples[index + 1]];
  const shape = template.width_mm / template.height_mm;
  const stepper = holder && (
    <div className="flex items-center gap-1">
      <span className="me-1 max-w-48 truncate text-muted">
        <bdi>{holder.label}</bdi>
      </span>
      <IconButton label={t("previous")} disabled={!previous} onClick={() => previous && onShow(previous)}>
        <ChevronLeft className="rtl:rotate-180" />
      </IconButton>
      <IconButton label={t("next")} disabled={!next} onClick={() => next && onShow(next)}>
        <ChevronRight className="rtl:rotate-180" />
      </IconButton>
    </div>
  );
  return (
    <Card>
      <CardHeader title={t("title")} actions={stepper} />
      <div className="flex flex-wrap justify-center gap-4 rounded-b-[inherit] bg-subtle p-5">
        {SIDE_NAMES.slice(0, template.two_sided ? 2 : 1).map((side) => (
          <div key={side} className="min-w-0 flex-1 basis-56" style={{ maxWidth: MAX_HEIGHT_PX * shape }}>
            {waiting ? (
              <Skeleton className="h-auto w-full rounded-xl" style={{ aspectRatio: shape }} />
            ) : (
              <CardPreview
                {...{ template, side, validUntil }}
                recordId={holder?.record_id}
                alt={holder ? t("alt", { side: sideName(side), label: holder.label }) : sideName(side)}
              />
            )}
          </div>
        ))}
      </div>
    </Card>
  );
}
