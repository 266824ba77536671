"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { useLayout } from "@/components/cards/use-layout";
import { designSchema, type LayoutInput, paintLayers, withElementIds } from "@/lib/modules/cards/schema";

const LONG_SIDE = 400;

/** The front of a design that is not saved yet, with the source's first record. */
export function StarterPreview({ input }: { input: LayoutInput | null }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const design = input && withElementIds(designSchema.parse(input));
  const { layout, kit } = useLayout(design && { ...input, ...design });

  useEffect(() => {
    const surface = canvas.current?.getContext("2d");
    if (!surface || !layout || !kit || !design) return;
    const scale = LONG_SIDE / Math.max(layout.width_mm, layout.height_mm);
    Object.assign(surface.canvas, { width: layout.width_mm * scale, height: layout.height_mm * scale });
    surface.scale(scale, scale);
    const placed = layout.sides.front.map((layer) => {
      const { x, y, rotation } = design.sides.front.elements.find(({ id }) => id === layer.element) ?? layer;
      return { ...layer, x, y, rotation };
    });
    paintLayers(surface, placed, kit);
  });

  return (
    <canvas
      ref={canvas}
      aria-hidden
      hidden={!layout}
      className="max-h-full max-w-full rounded-md bg-paper ring-1 ring-border-strong"
    />
  );
}
