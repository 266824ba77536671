import { z } from "zod";
import { localeSchema } from "@/lib/core/localised";
import { flagSchema } from "@/lib/core/schemas";
import { DATE_ORDERS, DECIMAL_MARKS, DELIMITER_NAMES } from "./read-options";
import { MAX_COLUMNS } from "./limits";

/** The types that a column can make a field of. The others need settings that a column cannot give. */
export const NEW_FIELD_TYPES = [
  "text",
  "long_text",
  "integer",
  "decimal",
  "boolean",
  "date",
  "datetime",
  "select",
  "multi_select",
  "email",
  "phone",
  "url",
  "image",
] as const;
export type NewFieldType = (typeof NEW_FIELD_TYPES)[number];

const nameSchema = z.string().trim().min(1).max(200);
const indexSchema = z.coerce.number<number | string>().int().min(0);

/** A form sends an empty string for an option that was left alone. */
function optional<S extends z.ZodType>(schema: S) {
  return z.preprocess((value: z.input<S> | "" | undefined) => (value === "" ? undefined : value), schema.optional());
}

function parseJson(value: unknown): unknown {
  try {
    return typeof value === "string" ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** What a person decided about one column. Whatever is left out is guessed. */
export const columnChoiceSchema = z.object({
  /** From 0. */
  index: indexSchema.max(MAX_COLUMNS),
  /** The key of a field that exists, or null to leave the column out. */
  field: nameSchema.nullable().optional(),
  /** For a translatable field. */
  locale: localeSchema.optional(),
  /** Makes a new field of this type. */
  type: z.enum(NEW_FIELD_TYPES).optional(),
  date_order: z.enum(DATE_ORDERS).optional(),
  decimal_mark: z.enum(DECIMAL_MARKS).optional(),
});

export const importOptionsSchema = z.object({
  collection: z.string().trim().min(1).max(100),
  /** For a collection that the import creates. */
  collection_name: optional(nameSchema),
  match_on: optional(nameSchema),
  sheet: optional(nameSchema),
  encoding: optional(z.string().trim().max(40)),
  delimiter: optional(z.enum(DELIMITER_NAMES)),
  /** 0 when the file has no header. */
  header_row: optional(indexSchema.max(1_000_000)),
  date_order: optional(z.enum(DATE_ORDERS)),
  decimal_mark: optional(z.enum(DECIMAL_MARKS)),
  /** Whether an empty cell leaves a stored value alone rather than clearing it. */
  keep_blanks: optional(flagSchema),
  /** JSON text in a multipart form. */
  columns: optional(z.preprocess(parseJson, z.array(columnChoiceSchema).max(MAX_COLUMNS))),
});

export type ColumnChoice = z.output<typeof columnChoiceSchema>;
export type ImportOptions = z.output<typeof importOptionsSchema>;
