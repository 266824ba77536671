import { z } from "zod";
import { idSchema, instantSchema, workStatusSchema } from "@/lib/core/schemas";

export const ISSUE_KINDS = ["error", "warning", "person_without_photo", "unused_photo"] as const;
export type IssueKind = (typeof ISSUE_KINDS)[number];

/** What became of the collection or fields that an import made, when its undo was to remove them. */
export const REMOVALS = ["collection", "fields", "kept"] as const;

/** How many errors, and how many warnings, come with an import. The rest are paged. */
export const ISSUES_SHOWN = 1000;

export const issueSchema = z.object({
  kind: z.enum(ISSUE_KINDS),
  /** As a spreadsheet numbers it. Null when it is about the whole file. */
  row: z.number().nullable(),
  column: z.string().nullable(),
  message: z.string(),
  record_id: idSchema.nullable(),
});

export const titledIssueSchema = issueSchema.extend({ record_title: z.string().nullable() });

export const importSummarySchema = z.object({
  id: idSchema,
  status: workStatusSchema,
  file_name: z.string(),
  collection: z.string(),
  collection_name: z.string(),
  total: z.number(),
  created: z.number(),
  updated: z.number(),
  unchanged: z.number(),
  rejected: z.number(),
  photos: z.number(),
  /** Why it failed. */
  error: z.string().nullable(),
  undo: z.object({ status: workStatusSchema, trashed: z.number(), restored: z.number(), kept: z.number() }).nullable(),
  actor: z.string(),
  created_at: instantSchema,
  finished_at: instantSchema.nullable(),
});

export const importSchema = importSummarySchema.extend({
  warnings: z.array(issueSchema),
  errors: z.array(issueSchema),
  issue_counts: z.record(z.enum(ISSUE_KINDS), z.number()),
  /** Photos that are still being fetched from their links. */
  photos_pending: z.number(),
  /** Whether the file of rejected rows can be downloaded. */
  has_rejected_rows: z.boolean(),
  /** Whether it made its collection, or else how many fields it added. */
  made: z.object({ collection: z.boolean(), fields: z.number() }),
  removal: z.enum(REMOVALS).nullable(),
});

export type Issue = z.output<typeof issueSchema>;
export type TitledIssue = z.output<typeof titledIssueSchema>;
export type ImportSummary = z.output<typeof importSummarySchema>;
export type ImportReport = z.output<typeof importSchema>;
