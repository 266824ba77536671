import { z } from "zod";
import { focalPointSchema } from "@/lib/modules/files/schema";
import { designSchema } from "../../shared/design";
import { sourceFieldSchema } from "../../shared/source";
import { templateNameSchema } from "../../shared/template";

export const TEMPLATE_FILE_KIND = "tungsten.card-template";
export const TEMPLATE_FILE_FORMAT = 1;
export const MAX_TEMPLATE_FILE_BYTES = 100 * 2 ** 20;

/** A template with its pictures and fonts, and nothing of the workspace that it came from. */
export const templateFileSchema = z.object({
  kind: z.literal(TEMPLATE_FILE_KIND),
  format: z.literal(TEMPLATE_FILE_FORMAT),
  name: templateNameSchema,
  fields: z.array(sourceFieldSchema.pick({ key: true, label: true, type: true })),
  /** Names fields by key, and files by their key in `files`. */
  design: designSchema,
  files: z.record(
    z.string(),
    z.object({ name: z.string(), base64: z.string(), focal_point: focalPointSchema.optional() }),
  ),
});

export type TemplateFile = z.output<typeof templateFileSchema>;
