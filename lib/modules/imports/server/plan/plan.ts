import { z } from "zod";
import { idSchema } from "@/lib/core/schemas";
import { detectedSchema } from "../../shared/preview";
import { DATE_ORDERS, DECIMAL_MARKS } from "../../shared/read-options";
import { REMOVALS } from "../../shared/report";

const planColumnSchema = z.object({
  index: z.number(),
  header: z.string(),
  /** Null for a column that is left out. */
  field_id: idSchema.nullable(),
  locale: z.string().optional(),
  /** A person decided where it goes, so the next import of the same header does the same. */
  chosen: z.boolean(),
  date_order: z.enum(DATE_ORDERS).optional(),
  decimal_mark: z.enum(DECIMAL_MARKS).optional(),
});

/** Everything that was detected or chosen. The worker guesses nothing, so a resumed import reads rows the same way. */
export const planSchema = z.object({
  version: z.literal(1),
  read: detectedSchema,
  /** How many cells a CSV row should have; null where rows may differ. */
  width: z.number().nullable(),
  columns: z.array(planColumnSchema),
  match_field_id: idSchema.nullable(),
  keep_blanks: z.boolean(),
  /** Where photos go that are matched by ID rather than named in a column. */
  photo_field_id: idSchema.nullable(),
  /** The collection or the fields that were made for it and are still there. Older plans do not say. */
  made: z.object({ collection: z.boolean(), field_ids: z.array(idSchema) }).optional(),
  removal: z.enum(REMOVALS).optional(),
});

export type Plan = z.output<typeof planSchema>;
export type PlanColumn = z.output<typeof planColumnSchema>;
