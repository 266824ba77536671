import { z } from "zod";
import type { Field } from "./field";

export const summariesSchema = z.object({
  /** The records that match. */
  count: z.number(),
  /** By field key. `count` leaves out blanks, and so does `average`. Only numbers have a sum and an average. */
  fields: z.record(
    z.string(),
    z.object({ count: z.number(), sum: z.number().nullable(), average: z.number().nullable() }),
  ),
});

export type Summaries = z.output<typeof summariesSchema>;

export function isSummable({ type }: Pick<Field, "type">): boolean {
  return type === "integer" || type === "decimal";
}
