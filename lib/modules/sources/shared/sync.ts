import { z } from "zod";
import { idSchema, instantSchema, workStatusSchema } from "@/lib/core/schemas";

/** Nothing is written until `fetching` is over. `linking` settles relations between the source's own rows. */
export const SYNC_PHASES = ["fetching", "archiving", "writing", "linking"] as const;

export const syncSummarySchema = z.object({
  id: idSchema,
  source_id: idSchema,
  status: workStatusSchema,
  phase: z.enum(SYNC_PHASES),
  scheduled: z.boolean(),
  pages: z.number(),
  /** Rows received. Once completed, the next seven counts add up to it. */
  fetched: z.number(),
  created: z.number(),
  updated: z.number(),
  unchanged: z.number(),
  restored: z.number(),
  rejected: z.number(),
  duplicates: z.number(),
  /** Left out, because their records were erased here. */
  erased: z.number(),
  archived: z.number(),
  /** Null while the number of rows is not known. */
  total: z.number().nullable(),
  issue_count: z.number(),
  error: z.string().nullable(),
  /** The reply was empty. Start another sync with `allow_empty` to archive every record. */
  needs_confirmation: z.boolean(),
  /** Set while it waits to ask the other system again. */
  retry_at: instantSchema.nullable(),
  actor: z.string(),
  created_at: instantSchema,
  finished_at: instantSchema.nullable(),
});

export const syncSchema = syncSummarySchema.extend({
  issues: z.array(
    z.object({
      /** Its place among the rows received, from 1. */
      row: z.number().nullable(),
      field: z.string().nullable(),
      label: z.string().nullable(),
      record_id: idSchema.nullable(),
      /** Whether the whole row was left out, rather than one value. */
      rejected: z.boolean(),
      message: z.string(),
    }),
  ),
});

export type SyncPhase = (typeof SYNC_PHASES)[number];
export type SyncSummary = z.output<typeof syncSummarySchema>;
export type SyncReport = z.output<typeof syncSchema>;
