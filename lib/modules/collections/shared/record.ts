import { z } from "zod";
import { idSchema } from "@/lib/core/schemas";
import { byCollectionSchema } from "./collection";
import type { Field } from "./field";
import { concealmentSchema } from "./privacy";
import type { Formatting } from "./types/definition";
import { formatValue } from "./values";

export const byRecordSchema = byCollectionSchema.extend({ id: idSchema });

/** By field key. */
export const valuesSchema = z.record(z.string(), z.unknown());

/** Values as one person may see them. Members and campaigns carry their custom fields in this shape too. */
export const shownValuesSchema = z.object({
  /** Every field, with null for a blank. A concealed one holds a mask or a stand-in, as text. */
  values: valuesSchema,
  concealed: z.record(z.string(), concealmentSchema),
  /** The title of the record that each relation points at. */
  labels: z.record(z.string(), z.string()),
});

export const recordSchema = z.object({
  id: idSchema,
  title: z.string(),
  ...shownValuesSchema.shape,
  /** Send it back with a change, to be told if someone else saved first. */
  version: z.number(),
  created_at: z.string(),
  updated_at: z.string(),
  deleted_at: z.string().nullable(),
});

export const RECORD_ACTIONS = ["created", "updated", "restored"] as const;

export const recordVersionSchema = shownValuesSchema.extend({
  version: z.number(),
  action: z.enum(RECORD_ACTIONS),
  /** The keys of the fields that this version changed. */
  changed: z.array(z.string()),
  actor: z.string(),
  created_at: z.string(),
});

export const revealedSchema = z.object({
  record_id: idSchema,
  field: z.string(),
  value: z.unknown(),
  /** The value as text for a reader. */
  text: z.string(),
});

/** The records of one collection whose relation `field` points at a record. */
export const relatedRecordsSchema = z.object({
  collection: z.string(),
  name: z.string(),
  field: z.string(),
  label: z.string(),
  total: z.number(),
  records: z.array(z.object({ id: idSchema, title: z.string() })),
});

export type RelatedRecords = z.output<typeof relatedRecordsSchema>;
export type ShownValues = z.output<typeof shownValuesSchema>;
export type CollectionRecord = z.output<typeof recordSchema>;
export type RecordAction = (typeof RECORD_ACTIONS)[number];
export type RecordVersion = z.output<typeof recordVersionSchema>;
export type Revealed = z.output<typeof revealedSchema>;

/** One field of a record as text: a mask as it is, a relation by its title, anything else by `formatValue`. */
export function fieldText(field: Field, { values, concealed, labels }: ShownValues, formatting: Formatting): string {
  const value = Object.hasOwn(values, field.key) ? values[field.key] : null;
  if (value == null) return "";
  if (Object.hasOwn(concealed, field.key)) return String(value);
  if (field.type === "relation") return Object.hasOwn(labels, field.key) ? (labels[field.key] ?? "") : "";
  return formatValue(field, value, formatting);
}
