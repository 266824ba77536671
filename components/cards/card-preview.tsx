"use client";

import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { cn } from "@/components/ui/cn";
import type { SideName, TemplateSummary } from "@/lib/modules/cards/schema";

interface CardPreviewProps {
  template: Pick<TemplateSummary, "id" | "version" | "width_mm" | "height_mm">;
  side?: SideName;
  /** The source's first row unless given. */
  recordId?: string;
  validUntil?: string;
  alt: string;
  className?: string;
}

/** One side of a saved template, drawn by the renderer itself. */
export function CardPreview({
  template,
  side = "front",
  recordId,
  validUntil,
  alt,
  className,
}: CardPreviewProps): ReactNode {
  const { apiUrl } = useWorkspace();
  const { id, version, width_mm, height_mm } = template;
  return (
    <img
      alt={alt}
      loading="lazy"
      src={apiUrl(`/card-templates/${id}/preview`, { side, record_id: recordId, valid_until: validUntil, version })}
      style={{ aspectRatio: `${width_mm} / ${height_mm}` }}
      className={cn("w-full rounded-xl bg-paper text-ink ring-1 ring-border-strong", className)}
    />
  );
}
