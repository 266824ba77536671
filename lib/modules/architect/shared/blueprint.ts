import { z } from "zod";
import { problem } from "@/lib/core/validation";
import { type Column, columnSchema, isText, labelSchema, MAX_NAME_LENGTH, nameSchema } from "./column";
import { respell } from "./spellings";

export const ID_TYPES = ["ulid", "uuid", "serial"] as const;
export type IdType = (typeof ID_TYPES)[number];

export const MAX_COLUMNS = 200;

const blueprintFields = z.strictObject({
  version: z.literal(1).default(1),
  table: nameSchema,
  model: z
    .string()
    .max(MAX_NAME_LENGTH)
    .refine((name) => /^[A-Z][A-Za-z\d]*$/.test(name), problem("architect.blueprint.bad_model"))
    .optional(),
  label: labelSchema.optional(),
  singular_label: labelSchema.optional(),
  icon: z.string().max(40).optional(),
  id_type: z.enum(ID_TYPES).default("ulid"),
  soft_deletes: z.boolean().default(false),
  title_column: nameSchema.optional(),
  columns: z.array(columnSchema).min(1).max(MAX_COLUMNS),
  factory: z.boolean().default(true),
  seeder: z.boolean().default(false),
  tests: z.boolean().default(false),
  collection: z.string().max(64).optional().describe("The key of the collection that it was exported from."),
  extra: z.record(z.string(), z.unknown()).optional().describe("For your own wizard steps and hooks."),
});

export type Blueprint = z.output<typeof blueprintFields>;

export const blueprintSchema = z.preprocess(
  respell,
  blueprintFields.superRefine((blueprint, context) => {
    const { table, columns, title_column } = blueprint;
    const refuse = (path: (string | number)[], why: ReturnType<typeof problem>): void =>
      context.addIssue({ code: "custom", path, ...why });
    for (const [index, { name, relation, nullable }] of columns.entries()) {
      if (columns.findIndex((other) => other.name === name) < index) {
        refuse(["columns", index, "name"], problem("architect.blueprint.same_column", { name }));
      }
      if (relation?.table === table && !nullable) {
        refuse(["columns", index, "nullable"], problem("architect.blueprint.required_self"));
      }
    }
    if (title_column && !textColumns(blueprint).some(({ name }) => name === title_column)) {
      refuse(["title_column"], problem("architect.blueprint.bad_title", { name: title_column }));
    }
    if (!blueprint.factory && (blueprint.seeder || blueprint.tests)) {
      refuse(["factory"], problem("architect.blueprint.needs_factory"));
    }
  }),
);

/** For outputs, whose blueprints were checked when they came in. */
export const keptBlueprintSchema = z.custom<Blueprint>();

/** Those that can name a row. */
export function textColumns({ columns }: Pick<Blueprint, "columns">): Column[] {
  return columns.filter(({ type }) => isText(type));
}

export function titleColumnOf(blueprint: Blueprint, preferred = blueprint.title_column): Column | undefined {
  const texts = textColumns(blueprint);
  if (preferred) return texts.find(({ name }) => name === preferred);
  return (
    texts.find(({ name }) => /^(name|title|full_name|label|subject)$/.test(name)) ??
    texts.find(({ type }) => type === "string") ??
    texts[0]
  );
}
