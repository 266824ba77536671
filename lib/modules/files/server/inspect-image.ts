import sharp from "sharp";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { MAX_MEGAPIXELS } from "../schema";
import { heicToJpeg } from "./decode-heic";

export interface Inspected {
  bytes: Buffer;
  type: string;
  width?: number;
  height?: number;
  pages?: number;
  has_alpha?: boolean;
}

// Phones write JPEGs with harmless warnings; only missing pixels should refuse one.
export const DECODING = { failOn: "truncated", limitInputPixels: MAX_MEGAPIXELS * 1e6 } as const;

// SVG is left out on purpose: it is a program, and its cost has no bound.
const RASTER_SIGNATURE =
  /^(\xff\xd8\xff|\x89PNG|GIF8|RIFF.{4}WEBP|.{4}ftyp(?:avi[fs]|he[iv][cx]|m[is]f1)|II\*.|MM.\*)/s;

/** Judges an image by decoding all of it, and gives its upright size. */
export async function inspectImage(name: string, given: Buffer): Promise<Inspected> {
  if (!RASTER_SIGNATURE.test(given.toString("latin1", 0, 12))) {
    throw new AppError("invalid", msg("files.errors.not_an_image", { name }));
  }
  const damaged = (): never => {
    throw new AppError("invalid", msg("files.errors.damaged", { name }));
  };
  const meta = await sharp(given, { failOn: "none", limitInputPixels: false }).metadata().catch(damaged);
  const megapixels = (meta.width * meta.height) / 1e6;
  if (megapixels > MAX_MEGAPIXELS) {
    const values = { name, megapixels: Math.ceil(megapixels), max: MAX_MEGAPIXELS };
    throw new AppError("too_large", msg("files.errors.too_many_pixels", values));
  }
  if (meta.compression === "hevc") return inspectImage(name, await heicToJpeg(given, meta.icc).catch(damaged));

  await sharp(given, DECODING).resize(32, 32, { fit: "fill", kernel: "nearest" }).raw().toBuffer().catch(damaged);
  const type = `image/${meta.format === "heif" ? "avif" : meta.format}`;
  return { bytes: given, type, ...meta.autoOrient, has_alpha: meta.hasAlpha };
}
