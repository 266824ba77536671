import { z } from "zod";
import { localisedSchema } from "@/lib/core/localised";
import { idSchema } from "@/lib/core/schemas";
import { problem } from "@/lib/core/validation";
import { compilePattern } from "./pattern";
import { privacySchema } from "./privacy";

export const FIELD_TYPES = [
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
  "json",
  "auto_number",
  "relation",
  "blocks",
] as const;
export type FieldType = (typeof FIELD_TYPES)[number];

export const OPTION_COLORS = ["gray", "red", "amber", "green", "blue", "violet"] as const;
export const MAX_FIELDS = 200;
export const MAX_KEY_LENGTH = 64;

const SPELLINGS = new Map<string, FieldType>([
  ...FIELD_TYPES.map((type): [string, FieldType] => [type.replace("_", ""), type]),
  ...Object.entries<FieldType>({
    string: "text",
    textarea: "long_text",
    int: "integer",
    number: "decimal",
    float: "decimal",
    bool: "boolean",
    checkbox: "boolean",
    timestamp: "datetime",
    enum: "select",
    tel: "phone",
    photo: "image",
    autoincrement: "auto_number",
    relationship: "relation",
  }),
]);

const typeSchema = z
  .string()
  .transform((name) => SPELLINGS.get(name.toLowerCase().replace(/[\s_-]/g, "")) ?? name)
  .pipe(z.enum(FIELD_TYPES));

/** Letters of any script, since keys are made from spreadsheet headers. A dot would clash with `department.name`. */
export const keySchema = z
  .string()
  .min(1)
  .max(MAX_KEY_LENGTH)
  .refine((key) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u.test(key), problem("collections.blueprint.bad_key"));

/** `Staff ID` gives `staff_id`. Empty when the text has no letter or digit. */
export function keyFromLabel(label: string): string {
  const words =
    label
      .normalize("NFC")
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return words
    .join("_")
    .slice(0, MAX_KEY_LENGTH)
    .toWellFormed()
    .replace(/[_\uFFFD]+$/, "");
}

export const labelSchema = localisedSchema(z.string().trim().min(1).max(500));
const optionValueSchema = z.string().trim().min(1).max(200);
const optionSchema = z.object({
  value: optionValueSchema,
  label: labelSchema,
  color: z.enum(OPTION_COLORS).optional(),
});
const boundSchema = z.union([z.number(), z.string().max(40)]);
const lengthSchema = z.number().int().min(0).max(65_535);

export const fieldSchema = z.object({
  /** Never changes, so whatever stores it survives a rename. */
  id: idSchema,
  key: keySchema,
  label: labelSchema,
  type: z.enum(FIELD_TYPES),
  help: localisedSchema(z.string().max(1000)).optional(),
  default: z.unknown().optional(),
  required: z.boolean().default(false),
  /** Ignoring case, among the collection's records outside the trash. */
  unique: z.boolean().default(false),
  /** Whether the list shows it at first. */
  listed: z.boolean().default(true),
  translatable: z.boolean().default(false),
  /** A number, or a date for dates. */
  min: boundSchema.optional(),
  max: boundSchema.optional(),
  min_length: lengthSchema.optional(),
  max_length: lengthSchema.optional(),
  /** RE2 syntax; the whole value must match. */
  pattern: z
    .string()
    .max(200)
    .refine((pattern) => compilePattern(pattern) !== null, problem("collections.blueprint.bad_pattern"))
    .optional(),
  /** For selects. Without any, every value is accepted. */
  options: z.array(optionSchema).max(1000).optional(),
  /** For relations: the other collection's key, and the id of its field that names a record. */
  collection: keySchema.optional(),
  title_field: idSchema.optional(),
  /** For auto-numbers: 7 is written `EMP-0007` with the prefix `EMP-` and 4 digits. */
  prefix: z.string().max(20).optional(),
  digits: z.number().int().min(1).max(15).optional(),
  /** For blocks: the name of the set that the editor offers. */
  block_set: z.string().max(64).optional(),
  privacy: privacySchema.optional(),
});

const optionInputSchema = z.union([
  optionValueSchema.transform((value) => ({ value, label: value })),
  optionSchema.partial({ label: true }).transform((option) => ({ ...option, label: option.label ?? option.value })),
]);

/** A field without an id is the existing field with its key, or else a new one. */
export const fieldInputSchema = fieldSchema.partial({ id: true, label: true }).extend({
  type: typeSchema.default("text"),
  options: z.array(optionInputSchema).max(1000).optional(),
  privacy: privacySchema
    .nullish()
    .transform((privacy) => privacy ?? undefined)
    .optional(),
});

export type Field = z.output<typeof fieldSchema>;
export type FieldOption = z.output<typeof optionSchema>;
export type FieldInput = z.input<typeof fieldInputSchema>;
export type FieldDraft = z.output<typeof fieldInputSchema>;
