import { createCanvas, type Image, Path2D as ServerPath } from "@napi-rs/canvas";
import { LRUCache } from "lru-cache";
import sharp from "sharp";
import type { Design } from "../../shared/design";
import { type Layer, type PictureMark, toPixels } from "../../shared/drawing";
import { paintLayers, type PaintKit, type Surface } from "../../shared/paint";
import type { FontBook } from "./fonts";
import { outlinesOf } from "./outlines";

const paths = new LRUCache<string, ServerPath>({ max: 5000, memoMethod: (data) => new ServerPath(data) });

export interface PngJob {
  design: Pick<Design, "width_mm" | "height_mm">;
  layers: Layer[];
  dpi: number;
  fonts: FontBook;
  picture(mark: PictureMark): Image;
}

/** One side, trimmed, on white. Skia draws it, and sharp encodes it off the main thread. */
export async function renderPng({ design, layers, dpi, fonts, picture }: PngJob): Promise<Buffer> {
  const [width, height] = [toPixels(design.width_mm, dpi), toPixels(design.height_mm, dpi)];
  const surface = createCanvas(width, height).getContext("2d");
  surface.fillStyle = "#ffffff";
  surface.fillRect(0, 0, width, height);
  surface.scale(width / design.width_mm, height / design.height_mm);
  const kit = {
    outlines: outlinesOf(layers, fonts),
    path: (data: string) => paths.memo(data),
    picture,
  };
  // Skia's classes do what the browser's do, but are declared apart from them.
  paintLayers(surface as unknown as Surface, layers, kit as unknown as PaintKit);
  return sharp(surface.getImageData(0, 0, width, height).data, { raw: { width, height, channels: 4 } })
    .removeAlpha()
    .withDensity(dpi)
    .png({ compressionLevel: 3 })
    .toBuffer();
}
