import { type Box, type Design, MAX_LENGTH_MM } from "@/lib/modules/cards/schema";

export type Axis = "x" | "y";
export type Point = Record<Axis, number>;
export type Placed = Box & { rotation?: number };

export const AXES = ["x", "y"] as const;
const EXTENT = { x: "width", y: "height" } as const;

/** To a hundredth of a millimetre, and within what a template can hold. */
export function tidy(millimetres: number, min = -MAX_LENGTH_MM): number {
  return Math.min(MAX_LENGTH_MM, Math.max(min, Math.round(millimetres * 100) / 100));
}

export function cardBox({ width_mm, height_mm }: Design, grownBy = 0): Box {
  return { x: -grownBy, y: -grownBy, width: width_mm + 2 * grownBy, height: height_mm + 2 * grownBy };
}

/** The upright box around elements, however they are turned. */
export function boundsOf(elements: Placed[]): Box {
  const corners = elements.flatMap(({ x, y, width, height, rotation = 0 }) => {
    const [cos, sin] = [Math.abs(Math.cos((rotation * Math.PI) / 180)), Math.abs(Math.sin((rotation * Math.PI) / 180))];
    const reach = { x: (width * cos + height * sin) / 2, y: (width * sin + height * cos) / 2 };
    return [-1, 1].map((sign) => ({ x: x + width / 2 + sign * reach.x, y: y + height / 2 + sign * reach.y }));
  });
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function encloses(outer: Box, inner: Box): boolean {
  return AXES.every((axis) => inner[axis] >= outer[axis] && edge(inner, axis, 1) <= edge(outer, axis, 1));
}

/** The start (0), middle (0.5) or end (1) of a box. */
function edge(box: Box, axis: Axis, fraction: number): number {
  return box[axis] + box[EXTENT[axis]] * fraction;
}

export function edgesOf(boxes: Box[], axis: Axis): number[] {
  return boxes.flatMap((box) => [0, 0.5, 1].map((fraction) => edge(box, axis, fraction)));
}

/** The line nearest to any of the edges, if one is within reach, and the shift that lands on it. */
export function snap(edges: number[], lines: number[], reach: number): { line: number; shift: number } | undefined {
  return edges
    .flatMap((from) => lines.map((line) => ({ line, shift: line - from })))
    .filter(({ shift }) => Math.abs(shift) <= reach)
    .sort((a, b) => Math.abs(a.shift) - Math.abs(b.shift))[0];
}

export function moved<T extends Placed>(element: T, by: Partial<Point>): T {
  return { ...element, x: tidy(element.x + (by.x ?? 0)), y: tidy(element.y + (by.y ?? 0)) };
}

export function aligned<T extends Placed>(element: T, to: Box, axis: Axis, fraction: number): T {
  return moved(element, { [axis]: edge(to, axis, fraction) - edge(boundsOf([element]), axis, fraction) });
}

/** Moves one of the elements so that the gaps between them all are equal. The outermost two stay. */
export function spread<T extends Placed>(element: T, all: T[], axis: Axis): T {
  const size = (one: T): number => boundsOf([one])[EXTENT[axis]];
  const ordered = all.toSorted((a, b) => boundsOf([a])[axis] - boundsOf([b])[axis]);
  const whole = boundsOf(all);
  const gap = (whole[EXTENT[axis]] - all.reduce((sum, one) => sum + size(one), 0)) / (all.length - 1);
  const start = ordered.slice(0, ordered.indexOf(element)).reduce((at, one) => at + size(one) + gap, whole[axis]);
  return moved(element, { [axis]: start - boundsOf([element])[axis] });
}
