import { z } from "zod";
import { localisedSchema } from "@/lib/core/localised";
import { idSchema, instantSchema, workStatusSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";

export const MAX_FILE_BYTES = 25 * 1024 * 1024;
export const MAX_VIDEO_BYTES = 250 * 1024 * 1024;
export const MAX_MEGAPIXELS = 100;

/** For a file input's `accept`. The server goes by the contents alone. */
export const IMAGE_ACCEPT = "image/jpeg,image/png,image/webp,image/avif,image/gif,image/tiff,image/heic,.heic,.heif";
export const VIDEO_ACCEPT = "video/mp4,video/webm,video/quicktime,.mp4,.m4v,.mov,.webm";

export const FILE_KINDS = ["image", "pdf", "font", "video"] as const;
export type FileKind = (typeof FILE_KINDS)[number];

/** The longest side of each rendition that is served. A fixed set keeps the cache bounded. */
export const IMAGE_SIZES = { thumb: 160, small: 480, medium: 1200, large: 2400 } as const;
export type ImageSize = keyof typeof IMAGE_SIZES;

const fraction = z.number().min(0).max(1);
const ROUNDING = 1e-6;

export const focalPointSchema = z.object({ x: fraction, y: fraction });
export const cropSchema = z
  .object({ x: fraction, y: fraction, width: fraction.positive(), height: fraction.positive() })
  .refine(
    ({ x, y, width, height }) => Math.max(x + width, y + height) <= 1 + ROUNDING,
    problem("files.errors.crop_outside"),
  );

export const altSchema = localisedSchema(z.string().trim().max(500));

export const fileSchema = z.object({
  id: idSchema,
  name: z.string(),
  kind: z.enum(FILE_KINDS),
  type: z.string().nullable(),
  size: z.number(),
  /** Upright and after any crop. */
  width: z.number().nullable(),
  height: z.number().nullable(),
  original_width: z.number().nullable(),
  original_height: z.number().nullable(),
  /** Of a PDF. */
  pages: z.number().nullable(),
  crop: cropSchema.nullable(),
  focal_point: focalPointSchema,
  alt: altSchema.nullable(),
  status: workStatusSchema,
  error: z.string().nullable(),
  created_at: instantSchema,
});

export const fileUseSchema = z.object({
  owner_type: z.string(),
  owner_id: idSchema,
  label: z.string(),
  path: z.string(),
});

export const fileRowSchema = fileSchema.extend({ use_count: z.number() });

export const fileDetailsSchema = fileRowSchema.extend({
  /** The first fifty. */
  uses: z.array(fileUseSchema),
});

export const updateFileSchema = z.object({
  id: idSchema,
  name: z.string().trim().min(1).max(255).optional(),
  alt: altSchema.nullable().optional(),
  crop: cropSchema.nullable().optional(),
  focal_point: focalPointSchema.optional(),
});

export type Crop = z.output<typeof cropSchema>;
export type FocalPoint = z.output<typeof focalPointSchema>;
export type FileInfo = z.output<typeof fileSchema>;
export type FileRow = z.output<typeof fileRowSchema>;
export type FileDetails = z.output<typeof fileDetailsSchema>;

/** Where the signed-in browser gets a file: an image as an upright sRGB rendition, anything else as it is. */
export function fileUrl(workspaceSlug: string, id: string, size: ImageSize = "small"): string {
  return `/admin/${workspaceSlug}/api/files/${encodeURIComponent(id)}/content?size=${size}`;
}

export { coverRegion, type Region } from "./shared/regions";
