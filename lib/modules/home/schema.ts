import { z } from "zod";
import { workStatusSchema } from "@/lib/core/schemas";

export const sampleLoadSchema = z.object({
  /** The workspace's: it has one load. */
  id: z.string(),
  /** Null until sample data is asked for. */
  status: workStatusSchema.nullable(),
  total_count: z.number(),
  completed_count: z.number(),
  error: z.string().nullable(),
});

export type SampleLoad = z.output<typeof sampleLoadSchema>;
