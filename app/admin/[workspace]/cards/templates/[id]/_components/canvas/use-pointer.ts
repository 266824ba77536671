import type Konva from "konva";
import { useState } from "react";
import type { Box } from "@/lib/modules/cards/schema";
import { AXES, type Axis, boundsOf, cardBox, edgesOf, encloses, moved, type Point, snap } from "../state/geometry";
import type { Draft, EditedElement } from "../state/use-draft";

export const SNAP_PIXELS = 5;
const DRAG_PIXELS = 3;

/** What the given elements can snap to: the card, its bleed and safe area, and the other elements. */
export function snapLines({ design, elements }: Draft, moving: EditedElement[], axis: Axis): number[] {
  const others = elements.filter((element) => !moving.includes(element)).map((element) => boundsOf([element]));
  return edgesOf(
    [cardBox(design), cardBox(design, design.bleed_mm), cardBox(design, -design.safe_mm), ...others],
    axis,
  );
}

interface Pointer {
  marquee?: Box;
  /** The lines that the selection has snapped to. */
  lines?: Partial<Point>;
  onPointerDown(event: Konva.KonvaEventObject<PointerEvent>): void;
}

/** Selecting, dragging and drawing a frame around elements. `scale` is pixels to the millimetre. */
export function usePointer(draft: Draft, scale: number, snapping: boolean): Pointer {
  const [shown, setShown] = useState<Omit<Pointer, "onPointerDown">>({});

  function follow(start: PointerEvent, onMove: (by: Point, event: PointerEvent) => void, onClick?: () => void): void {
    const listening = new AbortController();
    let dragged = false;
    function move(event: PointerEvent): void {
      const [x, y] = [event.clientX - start.clientX, event.clientY - start.clientY];
      dragged ||= Math.hypot(x, y) >= DRAG_PIXELS;
      if (dragged) onMove({ x: x / scale, y: y / scale }, event);
    }
    function end(): void {
      listening.abort();
      setShown({});
      if (!dragged) onClick?.();
    }
    window.addEventListener("pointermove", move, listening);
    window.addEventListener("pointerup", end, listening);
    window.addEventListener("pointercancel", end, listening);
  }

  function drag(start: PointerEvent, elements: EditedElement[], onClick: () => void): void {
    const moving = elements.filter(({ locked }) => !locked);
    function onMove(by: Point, { altKey }: PointerEvent): void {
      const lines: Partial<Point> = {};
      for (const axis of snapping && !altKey ? AXES : []) {
        const found = snap(
          edgesOf([moved(boundsOf(moving), by)], axis),
          snapLines(draft, moving, axis),
          SNAP_PIXELS / scale,
        );
        by[axis] += found?.shift ?? 0;
        lines[axis] = found?.line;
      }
      setShown({ lines });
      const now = new Map(moving.map((element) => [element.id, moved(element, by)]));
      draft.editElements((all) => all.map((element) => now.get(element.id) ?? element), `drag ${start.timeStamp}`);
    }
    follow(start, onMove, onClick);
  }

  function frame(start: PointerEvent, from: Point, kept: string[]): void {
    draft.select(kept);
    follow(start, ({ x, y }) => {
      const marquee = {
        x: from.x + Math.min(x, 0),
        y: from.y + Math.min(y, 0),
        width: Math.abs(x),
        height: Math.abs(y),
      };
      setShown({ marquee });
      const inside = draft.elements.filter((element) => !element.locked && encloses(marquee, boundsOf([element])));
      draft.select([...kept, ...inside.map(({ id }) => id)]);
    });
  }

  function onPointerDown({ evt, target }: Konva.KonvaEventObject<PointerEvent>): void {
    const stage = target.getStage();
    if (evt.button !== 0 || !stage) return;
    const ids = draft.selected.map(({ id }) => id);
    const adding = evt.shiftKey || evt.ctrlKey || evt.metaKey;
    if (target === stage) return frame(evt, stage.getRelativePointerPosition() ?? { x: 0, y: 0 }, adding ? ids : []);
    const hit = draft.elements.find(({ id }) => id === target.id());
    if (!hit) return;
    if (adding) return draft.select(ids.includes(hit.id) ? ids.filter((id) => id !== hit.id) : [...ids, hit.id]);
    const alone = (): void => draft.select([hit.id]);
    if (!ids.includes(hit.id)) alone();
    drag(evt, ids.includes(hit.id) ? draft.selected : [hit], alone);
  }

  return { ...shown, onPointerDown };
}
