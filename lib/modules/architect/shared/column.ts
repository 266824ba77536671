import { z } from "zod";
import { dayInputSchema, decimalInputSchema, instantInputSchema } from "@/lib/core/columns";
import type { MessageKey } from "@/lib/core/messages";
import { problem } from "@/lib/core/validation";
import { keySchema } from "@/lib/modules/collections/schema";

export const COLUMN_TYPES = [
  "string",
  "text",
  "email",
  "url",
  "integer",
  "big_integer",
  "decimal",
  "boolean",
  "date",
  "datetime",
  "select",
  "json",
  "image",
  "relation",
  "member",
  "record",
] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];

export const MAX_NAME_LENGTH = 40;
/** An index entry holds about 2,700 bytes, and a character may take four. */
export const MAX_INDEXED_LENGTH = 600;
/** The default of a date or a time that stands for the moment when the row is made. */
export const NOW = "now";

const MAX_LENGTHS: Partial<Record<ColumnType, number>> = { string: 255, text: 65_535, email: 254, url: 500 };
const UNINDEXABLE: ColumnType[] = ["text", "json", "image"];
const NEVER_UNIQUE: ColumnType[] = [...UNINDEXABLE, "boolean", "select"];

/** Those that every table or reply has, and those that mean something to JavaScript or to forms. */
export const RESERVED_COLUMNS = [
  ...["id", "workspace_id", "created_at", "updated_at", "deleted_at", "labels"],
  ...["constructor", "prototype", "root"],
];

export const isText = (type: ColumnType): boolean => type in MAX_LENGTHS;
export const canIndex = (type: ColumnType): boolean => !UNINDEXABLE.includes(type);
export const canBeUnique = (type: ColumnType): boolean => !NEVER_UNIQUE.includes(type);
/** One that points at a member or a record, where a relation points at a generated row. */
export const isLink = (type: ColumnType): boolean => type === "member" || type === "record";
export const hasForeignKey = (type: ColumnType): boolean => type === "relation" || isLink(type);
export const holdsId = (type: ColumnType): boolean => hasForeignKey(type) || type === "image";
/** Nothing may keep a member from being removed, or a record from being erased. */
export const isAlwaysOptional = (type: ColumnType): boolean => isLink(type) || type === "image";
export const canHaveDefault = (type: ColumnType): boolean => !holdsId(type);

export const nameSchema = z
  .string()
  .min(1)
  .max(MAX_NAME_LENGTH)
  .refine((name) => !name || /^[a-z][a-z\d]*(_[a-z\d]+)*$/.test(name), problem("architect.blueprint.bad_name"));

/** Labels go into a catalogue, where braces and angle brackets are syntax. */
export const labelSchema = z
  .string()
  .trim()
  .min(1)
  .max(100)
  .refine((label) => !/[{}<>\p{Cc}]/u.test(label), problem("architect.blueprint.bad_label"));

const optionSchema = z.strictObject({
  value: z
    .string()
    .min(1)
    .max(200)
    .refine((value) => value !== "__proto__" && !/\p{Cc}/u.test(value), problem("core.validation.invalid")),
  label: labelSchema,
});

const columnFields = z.strictObject({
  name: nameSchema.refine((name) => !RESERVED_COLUMNS.includes(name), problem("architect.blueprint.reserved_column")),
  type: z.enum(COLUMN_TYPES),
  label: labelSchema.optional(),
  nullable: z.boolean().default(false),
  unique: z.boolean().default(false),
  index: z.boolean().default(false),
  default: z.unknown().optional(),
  max_length: z.int().min(1).max(1_000_000).optional(),
  options: z.array(optionSchema).max(1000).optional(),
  relation: z.strictObject({ table: nameSchema, title_column: nameSchema.optional() }).optional(),
  collection: keySchema.optional().describe("For a record: its collection's key, in each workspace."),
  renamed_from: nameSchema.nullish().describe("The column's last name. Null says that it is new, and no rename."),
  field: z.string().max(64).optional().describe("The id of the collection's field that fills it."),
});

export type Column = z.output<typeof columnFields>;

export function maxLengthOf({ type, max_length }: Pick<Column, "type" | "max_length">): number {
  return max_length ?? MAX_LENGTHS[type] ?? 0;
}

function defaultSchemaOf(column: Column): z.ZodType {
  const text = z
    .string()
    .max(maxLengthOf(column))
    .regex(/^[\P{Cc}\n]*$/u);
  const schemas: Record<ColumnType, z.ZodType> = {
    string: text,
    text,
    email: z.email(),
    url: text.pipe(z.url({ protocol: /^https?$/ })),
    integer: z.int32(),
    big_integer: z.int(),
    decimal: decimalInputSchema,
    boolean: z.boolean(),
    date: z.literal(NOW).or(dayInputSchema),
    datetime: z.literal(NOW).or(instantInputSchema),
    select: z.enum(column.options?.map(({ value }) => value) ?? []),
    json: z.unknown(),
    image: z.never(),
    relation: z.never(),
    member: z.never(),
    record: z.never(),
  };
  return schemas[column.type];
}

export function suitsAsDefault(column: Column, value: unknown): boolean {
  return defaultSchemaOf(column).safeParse(value).success;
}

export const columnSchema = columnFields.superRefine((column, context) => {
  const { type, unique, index, options = [] } = column;
  function refuse(faulty: unknown, property: keyof Column, key: MessageKey): void {
    if (faulty) context.addIssue({ code: "custom", path: [property], ...problem(key, { max: MAX_INDEXED_LENGTH }) });
  }
  const hasDefault = column.default !== undefined;
  refuse(type === "relation" && !column.relation, "relation", "core.validation.required");
  refuse(type !== "relation" && column.relation, "relation", "architect.blueprint.not_for_type");
  refuse(type === "record" && !column.collection, "collection", "core.validation.required");
  refuse(type !== "record" && column.collection, "collection", "architect.blueprint.not_for_type");
  refuse(type === "select" && !options.length, "options", "core.validation.required");
  refuse(type !== "select" && column.options, "options", "architect.blueprint.not_for_type");
  refuse(new Set(options.map(({ value }) => value)).size < options.length, "options", "architect.blueprint.twice");
  refuse(!isText(type) && column.max_length, "max_length", "architect.blueprint.not_for_type");
  refuse(unique && !canBeUnique(type), "unique", "architect.blueprint.not_for_type");
  refuse(index && !canIndex(type), "index", "architect.blueprint.not_for_type");
  const isIndexed = (unique || index) && canIndex(type);
  refuse(isIndexed && maxLengthOf(column) > MAX_INDEXED_LENGTH, "max_length", "architect.blueprint.too_long_to_index");
  refuse(type === "image" && !column.nullable, "nullable", "architect.blueprint.required_image");
  refuse(isLink(type) && !column.nullable, "nullable", "architect.blueprint.required_link");
  refuse(hasDefault && unique, "default", "architect.blueprint.unique_default");
  refuse(hasDefault && !suitsAsDefault(column, column.default), "default", "architect.blueprint.bad_default");
});
