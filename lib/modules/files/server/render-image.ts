import sharp from "sharp";
import type { Workspace } from "@/lib/core/actor";
import { storageOf } from "@/lib/platform/storage";
import { coverRegion, cropRegion, type Region } from "../shared/regions";
import { DECODING } from "./inspect-image";
import { checksumOf } from "./store-file";
import { readOriginal, renditionsPrefix, type StoredFile } from "./stored-file";

export interface Rendition {
  /** The box, in pixels. An image is never enlarged, so the result may be smaller, in the same shape. */
  width: number;
  height: number;
  /** `cover` fills the box around the focal point; `contain` shows the whole image; `stretch` distorts it. */
  fit: "cover" | "contain" | "stretch";
  /** JPEG is flattened on white. */
  format: "jpeg" | "png" | "webp";
  quality?: number;
}

type Size = Pick<Region, "width" | "height">;

function originalSize(file: StoredFile): Size {
  return { width: file.original_width ?? 1, height: file.original_height ?? 1 };
}

function sourceRegion(file: StoredFile, rendition: Rendition): Region {
  const cropped = cropRegion(originalSize(file), file.crop);
  if (rendition.fit !== "cover") return cropped;
  const covering = coverRegion(cropped, rendition, file.focal_point);
  return { ...covering, left: cropped.left + covering.left, top: cropped.top + covering.top };
}

/** The pixel size that `renderImage` will give. */
export function renditionSize(file: StoredFile, rendition: Rendition): Size {
  const source = sourceRegion(file, rendition);
  const across = Math.min(1, rendition.width / source.width);
  const down = Math.min(1, rendition.height / source.height);
  const [x, y] = rendition.fit === "stretch" ? [across, down] : [Math.min(across, down), Math.min(across, down)];
  return { width: Math.max(1, Math.round(source.width * x)), height: Math.max(1, Math.round(source.height * y)) };
}

async function render(original: Buffer, file: StoredFile, rendition: Rendition): Promise<Buffer> {
  const source = sourceRegion(file, rendition);
  const size = renditionSize(file, rendition);
  // Scaling the whole image before cutting lets the decoder skip most of a large photo's pixels.
  const scaled = (side: "width" | "height"): number =>
    Math.max(size[side], Math.round((originalSize(file)[side] * size[side]) / source[side]));
  const [width, height] = [scaled("width"), scaled("height")];
  const left = Math.min(Math.round((source.left * size.width) / source.width), width - size.width);
  const top = Math.min(Math.round((source.top * size.height) / source.height), height - size.height);
  const image = sharp(original, { ...DECODING, autoOrient: true })
    .resize(width, height, { fit: "fill" })
    .extract({ left, top, ...size })
    .toColourspace("srgb");
  const { format, quality = 85 } = rendition;
  if (format === "png") return image.png().toBuffer();
  return (
    format === "webp" ? image.webp({ quality }) : image.flatten({ background: "white" }).jpeg({ quality })
  ).toBuffer();
}

/** Names what `renderImage` gives: it changes with the crop and the focal point. */
export function renditionTag(file: StoredFile, rendition: Rendition): string {
  const facts = [sourceRegion(file, rendition), renditionSize(file, rendition), rendition.format, rendition.quality];
  return checksumOf(Buffer.from(JSON.stringify(facts))).slice(0, 20);
}

/** Upright, cropped, 8-bit sRGB and without metadata. Made once and kept in storage; needs no transaction. */
export async function renderImage(
  workspace: Pick<Workspace, "id">,
  file: StoredFile,
  rendition: Rendition,
): Promise<Buffer> {
  const storage = storageOf(workspace);
  const key = `${renditionsPrefix(file.id)}/${renditionTag(file, rendition)}`;
  const kept = await storage.read(key);
  if (kept?.length) return kept;
  const made = await render(await readOriginal(workspace, file), file, rendition);
  await storage.cache(key, made);
  return made;
}
