"use client";

import type Konva from "konva";
import type { ReactNode } from "react";
import { Layer as Sheet, Line, Rect, Shape, Stage } from "react-konva";
import type { LiveLayout } from "@/components/cards/use-layout";
import { type Box, type Layer, type PaintKit, paintMarks } from "@/lib/modules/cards/schema";
import { cardBox } from "../state/geometry";
import type { Draft } from "../state/use-draft";
import { Handles, SELECTION_COLOR } from "./handles";
import { usePointer } from "./use-pointer";

// The card is paper in either theme, so what is drawn over it has fixed colours.
const [PAPER, BLEED_COLOR, TRIM_COLOR, SAFE_COLOR, SNAP_COLOR, UNPRINTED] = [
  "#fff",
  "#e5484d",
  "#8b8d98",
  "#12a594",
  "#e93d82",
  "#8b8d98",
];
const HAIRLINE = { strokeWidth: 1, strokeScaleEnabled: false, listening: false };
const FAR_MM = 5000;

export interface ViewOptions {
  guides: boolean;
  snapping: boolean;
}

interface CardStageProps extends ViewOptions {
  draft: Draft;
  live: LiveLayout;
  /** Pixels to the millimetre. */
  scale: number;
  /** The stage's size and the card's top left corner, in pixels. */
  frame: Box;
}

/** Paints the renderer's own marks, stretched only until the layout for a new size arrives. */
function painter(
  layer: Layer | undefined,
  kit: PaintKit | undefined,
): (context: Konva.Context, shape: Konva.Shape) => void {
  return ({ _context: surface }, shape) => {
    if (!layer || !kit) return;
    surface.scale(shape.width() / layer.width, shape.height() / layer.height);
    paintMarks(surface, layer, kit);
  };
}

function hitBox(context: Konva.Context, shape: Konva.Shape): void {
  context.beginPath();
  context.rect(0, 0, shape.width(), shape.height());
  context.fillShape(shape);
}

function placement({ x, y, width, height, rotation }: Box & { rotation: number }): Konva.NodeConfig {
  return { x: x + width / 2, y: y + height / 2, offsetX: width / 2, offsetY: height / 2, width, height, rotation };
}

export function CardStage({ draft, live: { layout, kit }, scale, frame, guides, snapping }: CardStageProps): ReactNode {
  const { design, elements, sideName } = draft;
  const { marquee, lines, onPointerDown } = usePointer(draft, scale, snapping);
  const layerOf = (id: string | null): Layer | undefined =>
    layout?.sides[sideName]?.find(({ element }) => element === id);
  const paper = cardBox(design, guides ? design.bleed_mm : 0);

  return (
    <Stage {...frame} scaleX={scale} scaleY={scale} onPointerDown={onPointerDown}>
      <Sheet clip={paper}>
        <Rect {...paper} fill={PAPER} listening={false} />
        <Shape {...cardBox(design)} sceneFunc={painter(layerOf(null), kit)} listening={false} />
        {elements.map((element) => (
          <Shape
            key={element.id}
            id={element.id}
            name="element"
            {...placement(element)}
            fill={PAPER}
            listening={!element.locked}
            sceneFunc={painter(layerOf(element.id), kit)}
            hitFunc={hitBox}
          />
        ))}
      </Sheet>
      <Sheet>
        {guides && (
          <>
            {design.bleed_mm > 0 && <Rect {...paper} {...HAIRLINE} stroke={BLEED_COLOR} dash={[4, 3]} />}
            <Rect {...cardBox(design)} {...HAIRLINE} stroke={TRIM_COLOR} />
            <Rect {...cardBox(design, -design.safe_mm)} {...HAIRLINE} stroke={SAFE_COLOR} dash={[4, 3]} />
            {elements.map(
              (element) =>
                layout &&
                !layerOf(element.id) && (
                  <Rect key={element.id} {...placement(element)} {...HAIRLINE} stroke={UNPRINTED} dash={[2, 2]} />
                ),
            )}
          </>
        )}
        {lines?.x !== undefined && (
          <Line points={[lines.x, -FAR_MM, lines.x, FAR_MM]} {...HAIRLINE} stroke={SNAP_COLOR} />
        )}
        {lines?.y !== undefined && (
          <Line points={[-FAR_MM, lines.y, FAR_MM, lines.y]} {...HAIRLINE} stroke={SNAP_COLOR} />
        )}
        {marquee && <Rect {...marquee} {...HAIRLINE} stroke={SELECTION_COLOR} fill={`${SELECTION_COLOR}22`} />}
        <Handles draft={draft} scale={scale} snapping={snapping} />
      </Sheet>
    </Stage>
  );
}
