import { z } from "zod";
import { idSchema } from "@/lib/core/schemas";
import { FIELD_TYPES } from "@/lib/modules/collections/schema";
import { DATE_ORDERS, DECIMAL_MARKS, DELIMITER_NAMES } from "./read-options";
import { issueSchema } from "./report";

export const draftSchema = z.object({
  id: idSchema,
  file_name: z.string(),
  size: z.number(),
  uploads: z.array(z.object({ name: z.string(), size: z.number(), is_zip: z.boolean() })),
});

export const detectedSchema = z.object({
  format: z.enum(["csv", "xlsx"]),
  sheets: z.array(z.string()),
  sheet: z.string().optional(),
  encoding: z.string().optional(),
  delimiter: z.enum(DELIMITER_NAMES).optional(),
  header_row: z.number(),
});

const previewColumnSchema = z.object({
  index: z.number(),
  header: z.string(),
  samples: z.array(z.string()),
  /** Null for a column that is left out. */
  field: z.object({ key: z.string(), label: z.string(), type: z.enum(FIELD_TYPES), is_new: z.boolean() }).nullable(),
  locale: z.string().optional(),
  /** The type that a new field would get. */
  inferred_type: z.enum(FIELD_TYPES),
  remembered: z.boolean(),
  /** Whether rows can be matched to records by it. */
  matchable: z.boolean(),
  date_order: z.enum(DATE_ORDERS).optional(),
  decimal_mark: z.enum(DECIMAL_MARKS).optional(),
  /** A cell that can be read in two ways, and what it would mean under each answer. */
  doubt: z
    .object({
      option: z.enum(["date_order", "decimal_mark"]),
      example: z.string(),
      readings: z.record(z.string(), z.string()),
      open: z.boolean(),
    })
    .optional(),
});

export const OUTCOMES = ["created", "updated", "unchanged", "rejected"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export const previewSchema = z.object({
  detected: detectedSchema,
  total: z.number(),
  is_new_collection: z.boolean(),
  columns: z.array(previewColumnSchema),
  notes: z.array(z.string()),
  /** The key of the field that best tells one record from another. */
  suggested_match: z.string().nullable(),
  /** Why the import cannot start yet. */
  obstacle: z.string().nullable(),
  /** What importing the first rows would do. It is tried for real, and rolled back. */
  trial: z
    .object({
      tried: z.number(),
      counts: z.record(z.enum(OUTCOMES), z.number()),
      issues: z.array(issueSchema),
      /** Cells as they were understood, in the order of the columns that are not left out. */
      rows: z.array(
        z.object({
          row: z.number(),
          title: z.string(),
          outcome: z.enum(OUTCOMES),
          cells: z.array(z.string()),
          photo: z.number().nullable(),
        }),
      ),
    })
    .nullable(),
  photos: z
    .object({
      total: z.number(),
      matched: z.number(),
      unused: z.array(z.string()),
      unused_count: z.number(),
      column: z.string().nullable(),
    })
    .nullable(),
});

export type Draft = z.output<typeof draftSchema>;
export type Preview = z.output<typeof previewSchema>;
export type PreviewColumn = z.output<typeof previewColumnSchema>;
