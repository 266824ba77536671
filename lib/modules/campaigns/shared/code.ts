import { z } from "zod";
import { selectionSchema } from "@/lib/core/paging";
import { flagSchema, idSchema, instantSchema, workStatusSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { DEFAULT_CODE_LENGTH, displayCode, isWellFormedCode, MAX_CODE_LENGTH } from "./code-text";

export const MAX_BATCH_SIZE = 1_000_000;
/** The `source` of card templates that print codes. */
export const VOUCHER_SOURCE = "codes";
export const BATCH_KINDS = ["generated", "chosen", "imported", "records"] as const;
export const CODE_STATUSES = ["available", "redeemed", "disabled"] as const;
export const SKIP_REASONS = ["exists", "repeated", "invalid", "heading", "changed", "refused"] as const;

/** A query string and a multipart form give numbers as text. */
function wholeNumber(max: number) {
  const digits = z
    .string()
    .regex(/^-?\d+$/)
    .transform(Number);
  return z.union([z.number(), digits]).pipe(z.int().min(1).max(max));
}

const codeText = z.string().max(200).overwrite(displayCode);
const badCharacters = problem("campaigns.errors.bad_code", { max: MAX_CODE_LENGTH });

/** What random codes look like. The length includes the prefix. */
export const codeShapeSchema = z.object({
  prefix: codeText.refine((text) => !text || isWellFormedCode(text), badCharacters).nullish(),
  length: wholeNumber(MAX_CODE_LENGTH).default(DEFAULT_CODE_LENGTH),
});

export const codeRulesSchema = z.object({
  reusable: flagSchema.optional(),
  max_uses: wholeNumber(2_000_000_000).nullish(),
  max_uses_per_player: wholeNumber(1_000_000)
    .nullish()
    .describe("Uses of a reusable code by one player, or single-use codes of this batch for one player."),
});

export const createCodesSchema = z.object({
  id: idSchema,
  count: wholeNumber(MAX_BATCH_SIZE).optional(),
  code: codeText.min(1).refine(isWellFormedCode, badCharacters).nullish(),
  ...codeShapeSchema.shape,
  ...codeRulesSchema.shape,
});

export const assignCodesSchema = z.object({
  id: idSchema,
  collection: z.string().min(1).max(100),
  field: z.string().trim().min(1).max(100).describe("A text field's key or label. It is added if there is none."),
  selection: selectionSchema.optional(),
  ...codeShapeSchema.shape,
  ...codeRulesSchema.shape,
});

export const oddsQuerySchema = codeShapeSchema.extend({ count: wholeNumber(MAX_BATCH_SIZE) });

export const oddsSchema = z.object({
  /** The N of "one guess in N is a code", earlier batches of the same shape included. */
  guesses_per_hit: z.number(),
  acceptable: z.boolean(),
  shortest_length: z.number(),
});

export const skippedRowSchema = z.object({ row: z.number(), code: z.string(), reason: z.enum(SKIP_REASONS) });

export const codeBatchSchema = z.object({
  id: z.string(),
  campaign_id: z.string(),
  kind: z.enum(BATCH_KINDS),
  status: workStatusSchema,
  prefix: z.string(),
  length: z.number().nullable(),
  reusable: z.boolean(),
  max_uses: z.number().nullable(),
  max_uses_per_player: z.number().nullable(),
  total_count: z.number(),
  completed_count: z.number(),
  skipped_count: z.number(),
  skipped: z.array(skippedRowSchema),
  source_name: z.string().nullable(),
  error: z.string().nullable(),
  created_by: z.string(),
  created_at: instantSchema,
  finished_at: instantSchema.nullable(),
});

export const codeSchema = z.object({
  id: z.string(),
  code: z.string(),
  status: z.enum(CODE_STATUSES),
  reusable: z.boolean(),
  redeemed_at: instantSchema.nullable(),
  uses: z.number(),
  max_uses: z.number().nullable(),
  max_uses_per_player: z.number().nullable(),
  disabled_at: instantSchema.nullable(),
  campaign_id: z.string(),
  batch_id: z.string(),
  record_id: z.string().nullable(),
});

export type CodeRules = z.output<typeof codeRulesSchema>;
export type Odds = z.output<typeof oddsSchema>;
export type SkippedRow = z.output<typeof skippedRowSchema>;
export type CodeBatch = z.output<typeof codeBatchSchema>;
export type Code = z.output<typeof codeSchema>;
