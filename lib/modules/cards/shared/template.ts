import { z } from "zod";
import { idSchema, instantSchema } from "@/lib/core/schemas";
import { designSchema } from "./design";
import { cardProblemSchema, layerSchema, outlinesSchema } from "./drawing";
import { sourceChoiceSchema } from "./source";

export const templateNameSchema = z.string().trim().min(1).max(200);

export const templateInputSchema = z.object({
  name: templateNameSchema,
  ...sourceChoiceSchema.shape,
  ...designSchema.shape,
});

export const templateSummarySchema = z.object({
  id: idSchema,
  name: z.string(),
  source: z.string(),
  collection: z.string().nullable(),
  source_name: z.string(),
  width_mm: z.number(),
  height_mm: z.number(),
  bleed_mm: z.number(),
  two_sided: z.boolean(),
  /** Whether its cards get a serial and a check page. */
  issues_cards: z.boolean(),
  archived: z.boolean(),
  /** Send it back with a change, to be told if someone else saved first. */
  version: z.number(),
  created_at: instantSchema,
  updated_at: instantSchema,
});

/** It can be sent back as it is, to make a copy or to save a change. */
export const templateSchema = templateSummarySchema.extend(designSchema.shape);

export const layoutInputSchema = z.object({
  ...sourceChoiceSchema.shape,
  ...designSchema.shape,
  /** The source's first row unless given, or stand-in values when it has none. */
  record_id: idSchema.nullish(),
});

export const layoutSchema = z.object({
  width_mm: z.number(),
  height_mm: z.number(),
  record: z.object({ id: idSchema, label: z.string() }).nullable(),
  /** Bottom layer first. An element that draws nothing for this record has no layer. */
  sides: z.object({ front: z.array(layerSchema), back: z.array(layerSchema).nullable() }),
  outlines: outlinesSchema,
  /** Where to get each picture, by `pictureKey(mark)`: a path below the API's root. */
  pictures: z.record(z.string(), z.string()),
  problems: z.array(cardProblemSchema),
  /** What would stop the template from being saved, by input path. */
  errors: z.record(z.string(), z.array(z.string())),
});

export type TemplateInput = z.input<typeof templateInputSchema>;
export type TemplateSummary = z.output<typeof templateSummarySchema>;
export type CardTemplate = z.output<typeof templateSchema>;
export type LayoutInput = z.input<typeof layoutInputSchema>;
export type Layout = z.output<typeof layoutSchema>;
