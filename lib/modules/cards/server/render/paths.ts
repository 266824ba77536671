import type { Box, PathMark } from "../../shared/drawing";

/** How far along a tangent a Bézier control point lies, for a quarter of a circle. */
const KAPPA = 0.5522847498;

/** Never in exponent form, which PDF cannot read. */
export function decimal(value: number): string {
  return String(Math.round(value * 1e4) / 1e4);
}

function command(letter: string, ...values: number[]): string {
  return letter + values.map(decimal).join(" ");
}

export function polygonPath(...points: [number, number][]): string {
  return `${points.map((point, index) => command(index ? "L" : "M", ...point)).join("")}Z`;
}

export function linePath(from: [number, number], to: [number, number]): string {
  return command("M", ...from) + command("L", ...to);
}

function cornered({ x, y, width, height }: Box, rx: number, ry: number): string {
  const [right, bottom] = [x + width, y + height];
  const [cx, cy] = [rx * (1 - KAPPA), ry * (1 - KAPPA)];
  return [
    command("M", x + rx, y),
    command("L", right - rx, y),
    command("C", right - cx, y, right, y + cy, right, y + ry),
    command("L", right, bottom - ry),
    command("C", right, bottom - cy, right - cx, bottom, right - rx, bottom),
    command("L", x + rx, bottom),
    command("C", x + cx, bottom, x, bottom - cy, x, bottom - ry),
    command("L", x, y + ry),
    command("C", x, y + cy, x + cx, y, x + rx, y),
    "Z",
  ].join("");
}

export function rectanglePath(box: Box, radius = 0): string {
  const { x, y, width, height } = box;
  const corner = Math.min(radius, width / 2, height / 2);
  if (corner > 0) return cornered(box, corner, corner);
  return polygonPath([x, y], [x + width, y], [x + width, y + height], [x, y + height]);
}

export function ellipsePath(box: Box): string {
  return cornered(box, box.width / 2, box.height / 2);
}

export function filled(d: string, fill: string): PathMark {
  return { kind: "path", d, fill, stroke: null, stroke_width: 0 };
}

/** The box of that size at the origin, less a margin all round. */
export function ownBox({ width, height }: Pick<Box, "width" | "height">, margin = 0): Box {
  const inset = Math.min(margin, width * 0.49, height * 0.49);
  return { x: inset, y: inset, width: width - 2 * inset, height: height - 2 * inset };
}

/** The largest box of that shape in the middle of another. */
export function fitInside(box: Box, width: number, height: number): Box {
  const scale = Math.min(box.width / width, box.height / height);
  const size = { width: width * scale, height: height * scale };
  return { x: box.x + (box.width - size.width) / 2, y: box.y + (box.height - size.height) / 2, ...size };
}
