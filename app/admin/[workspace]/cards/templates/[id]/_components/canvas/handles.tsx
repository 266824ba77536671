"use client";

import type Konva from "konva";
import { type ReactNode, useEffect, useRef } from "react";
import { Transformer } from "react-konva";
import { AXES, snap, tidy } from "../state/geometry";
import type { Draft } from "../state/use-draft";
import { SNAP_PIXELS, snapLines } from "./use-pointer";

export const SELECTION_COLOR = "#2f7bf6";
const MIN_SIZE_MM = 0.1;

/** The frame around the selection, which resizes and turns it. */
export function Handles({ draft, scale, snapping }: { draft: Draft; scale: number; snapping: boolean }): ReactNode {
  const transformer = useRef<Konva.Transformer>(null);
  const { selected } = draft;
  const ids = selected.map(({ id }) => id).join("\n");
  const free = selected.every(({ locked }) => !locked);

  useEffect(() => {
    const wanted = ids.split("\n");
    const nodes = transformer.current
      ?.getStage()
      ?.find((node: Konva.Node) => node.hasName("element") && wanted.includes(node.id()));
    transformer.current?.nodes(nodes ?? []);
  }, [ids]);

  /** Konva scales a node, and a template has sizes: turn the one into the other. */
  function commit(): void {
    const placed = new Map(
      transformer.current?.nodes().map((node) => {
        const [width, height] = [
          tidy(node.width() * node.scaleX(), MIN_SIZE_MM),
          tidy(node.height() * node.scaleY(), MIN_SIZE_MM),
        ];
        const rotation = Math.round((node.rotation() % 360) * 10) / 10;
        const place = { x: tidy(node.x() - width / 2), y: tidy(node.y() - height / 2), width, height, rotation };
        node.setAttrs({ scaleX: 1, scaleY: 1, skewX: 0, skewY: 0 });
        return [node.id(), place];
      }),
    );
    draft.editSelected((element) => ({ ...element, ...placed.get(element.id) }));
  }

  function snapAnchor(_from: Konva.Vector2d, to: Konva.Vector2d, event: MouseEvent): Konva.Vector2d {
    const handles = transformer.current;
    const origin = handles?.getStage()?.position();
    if (
      !snapping ||
      event.altKey ||
      !origin ||
      handles?.getActiveAnchor() === "rotater" ||
      selected.some(({ rotation }) => rotation % 90)
    )
      return to;
    const snapped = { ...to };
    for (const axis of AXES) {
      const found = snap([(to[axis] - origin[axis]) / scale], snapLines(draft, selected, axis), SNAP_PIXELS / scale);
      snapped[axis] += (found?.shift ?? 0) * scale;
    }
    return snapped;
  }

  return (
    <Transformer
      ref={transformer}
      resizeEnabled={free}
      rotateEnabled={free}
      flipEnabled={false}
      keepRatio={selected.length > 1 || selected.some(({ type }) => type === "qr" || type === "image")}
      rotationSnaps={snapping ? [0, 45, 90, 135, 180, 225, 270, 315] : []}
      rotateAnchorOffset={22}
      anchorSize={8}
      anchorCornerRadius={2}
      anchorStroke={SELECTION_COLOR}
      borderStroke={SELECTION_COLOR}
      borderDash={free ? [] : [4, 3]}
      ignoreStroke
      anchorDragBoundFunc={snapAnchor}
      onTransformEnd={commit}
    />
  );
}
