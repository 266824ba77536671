"use client";

import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import type { LiveLayout } from "@/components/cards/use-layout";
import { useDraft } from "../state/use-draft";
import type { ViewOptions } from "./card-stage";

const CardStage = dynamic(() => import("./card-stage").then((module) => module.CardStage), { ssr: false });

const MARGIN_PIXELS = 44;

interface CanvasProps extends ViewOptions {
  live: LiveLayout;
  /** 1 fits the card to the space. */
  zoom: number;
  onKeyDown(event: KeyboardEvent): void;
}

/** The scrolling space around the stage. */
export function Canvas({ live, zoom, onKeyDown, ...options }: CanvasProps): ReactNode {
  const t = useTranslations();
  const draft = useDraft();
  const space = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<{ width: number; height: number }>();
  const { width_mm, height_mm, bleed_mm } = draft.design;

  useEffect(() => {
    const element = space.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setRoom({ width: element.offsetWidth, height: element.offsetHeight }));
    observer.observe(element, { box: "border-box" });
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const element = space.current;
    element?.scrollTo(
      (element.scrollWidth - element.clientWidth) / 2,
      (element.scrollHeight - element.clientHeight) / 2,
    );
  }, [zoom]);

  const fit = (pixels = 0, millimetres: number): number => (pixels - 2 * MARGIN_PIXELS) / (millimetres + 2 * bleed_mm);
  const scale = zoom * Math.min(fit(room?.width, width_mm), fit(room?.height, height_mm));
  const extent = (pixels = 0, millimetres: number): number =>
    Math.max(pixels, Math.floor((millimetres + 2 * bleed_mm) * scale) + 2 * MARGIN_PIXELS);
  const [width, height] = [extent(room?.width, width_mm), extent(room?.height, height_mm)];
  const [x, y] = [Math.round((width - width_mm * scale) / 2), Math.round((height - height_mm * scale) / 2)];

  return (
    <div
      ref={space}
      dir="ltr"
      role="application"
      aria-label={t("editor.bar.canvas")}
      aria-busy={!live.settled}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onPointerDown={({ currentTarget }) => currentTarget.focus({ preventScroll: true })}
      className="relative min-h-0 flex-1 bg-canvas -outline-offset-2"
      style={{ overflow: zoom > 1 ? "auto" : "hidden" }}
    >
      {scale > 0 && (
        <div className="absolute touch-none">
          <CardStage draft={draft} live={live} scale={scale} frame={{ x, y, width, height }} {...options} />
          <div
            role="img"
            aria-label={t(`cards.sides.${draft.sideName}`)}
            className="pointer-events-none absolute"
            style={{ left: x, top: y, width: width_mm * scale, height: height_mm * scale }}
          />
        </div>
      )}
    </div>
  );
}
