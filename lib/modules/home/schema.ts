import { z } from "zod";
import { instantSchema, workStatusSchema } from "@/lib/core/schemas";

export const sampleLoadSchema = z.object({
  /** The workspace's: it has one load. */
  id: z.string(),
  /** Null until sample data is asked for. */
  status: workStatusSchema.nullable(),
  total_count: z.number(),
  completed_count: z.number(),
  error: z.string().nullable(),
});

export const CHART_DAYS = 30;

export const homeSchema = z.object({
  steps: z.array(z.object({ label: z.string(), description: z.string(), path: z.string(), done: z.boolean() })),
  steps_hidden: z.boolean(),
  statistics: z.array(
    z.object({
      label: z.string(),
      icon: z.string(),
      path: z.string(),
      total: z.number(),
      /** The workspace's latest days, oldest first. */
      days: z.array(z.object({ date: z.string(), count: z.number() })),
    }),
  ),
  recent: z.array(
    z.object({
      title: z.string(),
      subtitle: z.string().optional(),
      icon: z.string(),
      path: z.string(),
      status: workStatusSchema.optional(),
      at: instantSchema,
    }),
  ),
});

export type Home = z.output<typeof homeSchema>;
export type SampleLoad = z.output<typeof sampleLoadSchema>;
