import { z } from "zod";
import { localisedSchema } from "@/lib/core/localised";
import { idSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { type Field, fieldInputSchema, fieldSchema, keySchema, labelSchema, MAX_FIELDS } from "./field";
import { isPrivate } from "./privacy";

/** Built-in things that take custom fields. */
export const CUSTOM_FIELD_TARGETS = ["members", "campaigns", "events"] as const;
export type CustomFieldTarget = (typeof CUSTOM_FIELD_TARGETS)[number];

/** A set of custom fields is a hidden collection, read and changed under a key that no other can have. */
export function customFieldsKey(target: CustomFieldTarget): string {
  return `_${target}`;
}

const options = {
  name: labelSchema,
  description: localisedSchema(z.string().max(1000)).optional(),
  /** A lucide icon name. */
  icon: z.string().max(40).optional(),
  /** The id of the field that names a record. Input may give its key. */
  title_field: idSchema.optional(),
  /** False switches a set of custom fields off, keeping its values. */
  enabled: z.boolean().optional(),
};

/** What a revision keeps. */
export const blueprintSchema = z.object({ ...options, fields: z.array(fieldSchema) });
export const blueprintInputSchema = z.object({ ...options, fields: z.array(fieldInputSchema).max(MAX_FIELDS) });

export const collectionInputSchema = blueprintInputSchema.extend({
  key: keySchema.refine((key) => key !== "new", problem("collections.blueprint.reserved_key")),
});

export const collectionSchema = blueprintSchema.extend({
  id: idSchema,
  /** Never changes: it is in URLs and in other programs. */
  key: z.string(),
  revision: z.number(),
  record_count: z.number(),
  trash_count: z.number(),
  /** The change whose conversion is running. Until it ends, records can be read but not written or searched. */
  change_id: idSchema.nullable(),
  /** The ids of the fields that a remote source fills, and that nothing else may change. */
  synced_fields: z.array(idSchema).optional(),
});

export const byCollectionSchema = z.object({ key: z.string().min(1).max(100) });

export type Blueprint = z.output<typeof blueprintSchema>;
export type BlueprintInput = z.input<typeof blueprintInputSchema>;
export type BlueprintDraft = z.output<typeof blueprintInputSchema>;
export type CollectionInput = z.input<typeof collectionInputSchema>;
export type Collection = z.output<typeof collectionSchema>;

/** By id or by key. */
export function findField({ fields }: Pick<Blueprint, "fields">, name: string): Field | undefined {
  return fields.find((field) => field.id === name) ?? fields.find((field) => field.key === name);
}

export function isSynced({ synced_fields }: Pick<Collection, "synced_fields">, field: Pick<Field, "id">): boolean {
  return Boolean(synced_fields?.includes(field.id));
}

const NAMING_TYPES = ["text", "email", "auto_number", "select", "integer", "phone", "url", "date", "long_text"];

/** The field that names a record. Titles go everywhere, so it is never a private one. */
export function titleField(
  blueprint: Pick<Blueprint, "fields" | "title_field">,
  preferred?: string,
): Field | undefined {
  const open = blueprint.fields.filter((field) => !isPrivate(field) && NAMING_TYPES.includes(field.type));
  const texts = open.filter((field) => field.type === "text");
  return (
    open.find((field) => field.id === preferred) ??
    open.find((field) => field.id === blueprint.title_field) ??
    texts.find((field) => /^(full_?)?name$/i.test(field.key)) ??
    texts.find((field) => /name/i.test(field.key)) ??
    texts[0] ??
    open[0]
  );
}
