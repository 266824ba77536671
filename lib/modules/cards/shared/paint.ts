import type { BarsMark, GlyphsMark, Layer, Mark, Outlines, PictureMark } from "./drawing";

/** What a browser's 2D context and the server's have in common. */
export type Surface = Pick<
  CanvasRenderingContext2D,
  | "save"
  | "restore"
  | "translate"
  | "rotate"
  | "scale"
  | "beginPath"
  | "rect"
  | "fill"
  | "stroke"
  | "clip"
  | "drawImage"
  | "fillStyle"
  | "strokeStyle"
  | "lineWidth"
  | "globalAlpha"
>;

export interface PaintKit {
  outlines: Outlines;
  /** `new Path2D(data)`, perhaps remembered. */
  path(data: string): Path2D;
  /** Undefined leaves the place empty, as while it loads. */
  picture(mark: PictureMark): CanvasImageSource | undefined;
}

function paintBars(surface: Surface, { x, y, module_width, module_height, rects, fill }: BarsMark): void {
  surface.save();
  surface.translate(x, y);
  surface.scale(module_width, module_height);
  // One path, so that no seam shows where two rows meet.
  surface.beginPath();
  for (let i = 0; i < rects.length; i += 4)
    surface.rect(...(rects.slice(i, i + 4) as [number, number, number, number]));
  surface.fillStyle = fill;
  surface.fill();
  surface.restore();
}

function paintGlyphs(surface: Surface, { font, size, fill, clusters }: GlyphsMark, kit: PaintKit): void {
  const outlines = kit.outlines[font];
  if (!outlines) return;
  const scale = size / outlines.units_per_em;
  surface.fillStyle = fill;
  for (const { id, x, y } of clusters.flatMap(({ glyphs }) => glyphs)) {
    const data = outlines.paths[id];
    if (!data) continue;
    surface.save();
    surface.translate(x, y);
    surface.scale(scale, -scale);
    surface.fill(kit.path(data));
    surface.restore();
  }
}

function paintMark(surface: Surface, mark: Mark, kit: PaintKit): void {
  if (mark.kind === "bars") return paintBars(surface, mark);
  if (mark.kind === "glyphs") return paintGlyphs(surface, mark, kit);
  if (mark.kind === "picture") {
    const picture = kit.picture(mark);
    if (picture) surface.drawImage(picture, mark.x, mark.y, mark.width, mark.height);
    return;
  }
  if (mark.fill) {
    surface.fillStyle = mark.fill;
    surface.fill(kit.path(mark.d));
  }
  if (mark.stroke) {
    surface.strokeStyle = mark.stroke;
    surface.lineWidth = mark.stroke_width;
    surface.stroke(kit.path(mark.d));
  }
}

/** Paints a layer at the surface's origin, for a caller that places and turns it itself. One unit is a millimetre. */
export function paintMarks(surface: Surface, { clip, opacity, marks }: Layer, kit: PaintKit): void {
  surface.save();
  surface.globalAlpha = opacity;
  if (clip) surface.clip(kit.path(clip));
  for (const mark of marks) paintMark(surface, mark, kit);
  surface.restore();
}

/** Paints one side of a card. The PNG output and the browser both draw with this. */
export function paintLayers(surface: Surface, layers: Layer[], kit: PaintKit): void {
  for (const layer of layers) {
    surface.save();
    surface.translate(layer.x + layer.width / 2, layer.y + layer.height / 2);
    surface.rotate((layer.rotation * Math.PI) / 180);
    surface.translate(-layer.width / 2, -layer.height / 2);
    paintMarks(surface, layer, kit);
    surface.restore();
  }
}
