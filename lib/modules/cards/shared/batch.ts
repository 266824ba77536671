import { z } from "zod";
import { selectionSchema } from "@/lib/core/paging";
import { idSchema, instantSchema, workStatusSchema } from "@/lib/core/schemas";
import { PROBLEM_KINDS } from "./drawing";
import { sheetSchema } from "./sheets";

export const MAX_BATCH_CARDS = 50_000;
export const OUTPUT_KINDS = ["pdf", "sheets", "archive"] as const;
export const outputKindSchema = z.enum(OUTPUT_KINDS);

/** Which rows get a card, and in what order. All of them, oldest first, unless something here says otherwise. */
export const batchScopeSchema = z.object({
  template: idSchema,
  record_ids: z.array(idSchema).min(1).max(MAX_BATCH_CARDS).optional(),
  selection: selectionSchema.optional(),
  /** A field's key, descending when it starts with `-`. */
  sort: z.string().min(1).max(100).optional(),
  /** Leaves out those who hold a valid card of this template that shows their present values. */
  only_changed: z.boolean().default(false),
  /** The last day on which the cards are valid, in place of the template's rule. */
  valid_until: z.iso.date().optional(),
});

export const printOptionsSchema = z.object({
  outputs: z.array(outputKindSchema).min(1).max(10).default(["pdf"]),
  /** Of the PNGs, and of photos in the PDFs. */
  dpi: z.number().int().min(72).max(1200).default(300),
  /** Whether the card-sized PDF's pages take in the template's bleed. */
  pdf_bleed: z.boolean().default(false),
  sheet: sheetSchema.prefault({}),
  /** Revokes each holder's earlier cards of this template once the new ones are made. */
  revoke_previous: z.boolean().default(false),
  valid_until: batchScopeSchema.shape.valid_until,
});

export const batchInputSchema = batchScopeSchema.extend(printOptionsSchema.shape);

export const batchDownloadSchema = z.object({
  kind: outputKindSchema,
  url: z.string(),
  name: z.string(),
  /** Counts from 1 within its kind. */
  part: z.number(),
  cards: z.number(),
  size: z.number(),
});

export const batchSchema = z.object({
  id: idSchema,
  status: workStatusSchema,
  /** Null once the template is deleted. */
  template: idSchema.nullable(),
  name: z.string(),
  total_count: z.number(),
  completed_count: z.number(),
  failed_count: z.number(),
  ...printOptionsSchema.shape,
  /** Empty until the batch is completed, and again once its files have expired. */
  downloads: z.array(batchDownloadSchema),
  files_expire_at: instantSchema.nullable(),
  has_private_fields: z.boolean(),
  issues_cards: z.boolean(),
  error: z.string().nullable(),
  created_by: z.string(),
  created_at: instantSchema,
  finished_at: instantSchema.nullable(),
});

/** `path` is the row's own screen, below `/admin/{workspace}`. */
const rowShape = { record_id: idSchema, label: z.string(), path: z.string().nullable() };

export const batchFailureSchema = z.object({ ...rowShape, error: z.string() });

export const preflightSchema = z.object({
  /** The rows that the scope selects. One call checks a share of them, starting at its `offset`. */
  total: z.number(),
  /** Null after the last share. */
  next_offset: z.number().nullable(),
  /** In this share: the cards that would print, and those that would fail. */
  ready_count: z.number(),
  blocked_count: z.number(),
  /** The first few of them, to preview. */
  samples: z.array(z.object(rowShape)),
  /** About the batch as a whole. */
  warnings: z.array(z.string()),
  problems: z.array(z.object({ ...rowShape, kind: z.enum(PROBLEM_KINDS), blocking: z.boolean(), message: z.string() })),
});

export type OutputKind = (typeof OUTPUT_KINDS)[number];
export type BatchScope = z.output<typeof batchScopeSchema>;
export type PrintOptions = z.output<typeof printOptionsSchema>;
export type BatchInput = z.input<typeof batchInputSchema>;
export type CardBatch = z.output<typeof batchSchema>;
export type BatchDownload = z.output<typeof batchDownloadSchema>;
export type BatchFailure = z.output<typeof batchFailureSchema>;
export type Preflight = z.output<typeof preflightSchema>;

/** Below the API's root. */
export function downloadPath(batchId: string, { kind, part }: Pick<BatchDownload, "kind" | "part">): string {
  return `/card-batches/${batchId}/downloads/${kind}${part > 1 ? `?part=${part}` : ""}`;
}
