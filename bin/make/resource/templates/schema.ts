import { type ColumnType, hasForeignKey, type IdType, maxLengthOf } from "@/lib/modules/architect/schema";
import { placesOf, type Resource, type ResourceColumn } from "../resource";
import { each, type Files, literal, when, wordsOf } from "./code";
import { optionKeys } from "./messages";

const idInput = (type: IdType | undefined): string => (type === "serial" ? "serialIdSchema" : "idSchema");
const idOutput = (type: IdType | undefined): string => (type === "serial" ? "z.number()" : "z.string()");

function schemasOf(column: ResourceColumn, choices: string): [input: string, output: string] {
  const max = `.max(${maxLengthOf(column)})`;
  const length = `${when(!column.nullable, ".min(1)")}${max}`;
  const targetId = column.target?.blueprint.id_type;
  const schemas: Record<ColumnType, [string, string]> = {
    string: [`z.string().trim()${length}`, "z.string()"],
    text: [`z.string()${length}`, "z.string()"],
    email: [`z.email()${max}`, "z.string()"],
    url: [`z.url({ protocol: /^https?$/ })${max}`, "z.string()"],
    integer: ["z.int32()", "z.number()"],
    big_integer: ["z.int()", "bigIntegerSchema"],
    decimal: ["decimalInputSchema", "decimalSchema"],
    boolean: ["z.boolean()", "z.boolean()"],
    date: ["dayInputSchema", "daySchema"],
    datetime: ["instantInputSchema", "instantSchema"],
    select: [`choiceInputSchema(${choices}.${column.name})`, `choiceSchema(${choices}.${column.name})`],
    json: ["jsonInputSchema", "z.unknown()"],
    image: ["idSchema", "z.string()"],
    member: ["idSchema", "z.string()"],
    record: ["idSchema", "z.string()"],
    relation: [idInput(targetId), idOutput(targetId)],
  };
  const [input, output] = schemas[column.type];
  if (column.nullable) return [`${input}.nullish()`, `${output}.nullable()`];
  return [`${input}${when(column.default !== undefined, ".optional()")}`, output];
}

export function schema(resource: Resource): Files {
  const { Model, model, key } = wordsOf(resource);
  const { columns, blueprint } = resource;
  const selects = columns.filter(({ type }) => type === "select");
  const choicesOf = (column: ResourceColumn): string =>
    each(
      optionKeys(column),
      ({ value, key: option }) => `${literal(value)}: "${key}.options.${column.name}.${option}",`,
    );
  const choices = `export const ${model}Choices = {
    ${each(selects, (column) => `${column.name}: {\n${choicesOf(column)}\n},`)}
  } satisfies Record<string, Choices>;`;

  return {
    [`${placesOf(resource).module}/schema.ts`]: `
import { z } from "zod";
import { bigIntegerSchema, choiceInputSchema, type Choices, choiceSchema, dayInputSchema, daySchema, decimalInputSchema, decimalSchema, instantInputSchema, jsonInputSchema, serialIdSchema } from "@/lib/core/columns";
import { idSchema, instantSchema } from "@/lib/core/schemas";

${when(selects.length, choices)}

export const by${Model}IdSchema = z.object({ id: ${idInput(blueprint.id_type)} });

export const create${Model}Schema = z.object({
  ${each(columns, (column) => `${column.name}: ${schemasOf(column, `${model}Choices`)[0]},`)}
});

export const update${Model}Schema = create${Model}Schema.partial().extend({
  ...by${Model}IdSchema.shape,
  /** As it was read; the change is refused if someone has saved since. */
  updated_at: z.iso.datetime().optional(),
});

export const ${model}Schema = z.object({
  id: ${idOutput(blueprint.id_type)},
  ${each(columns, (column) => `${column.name}: ${schemasOf(column, `${model}Choices`)[1]},`)}${when(
    columns.some(({ type }) => hasForeignKey(type)),
    `\nlabels: z.record(z.string(), z.string()).describe("The name of the row that each relation points at."),`,
  )}
  created_at: instantSchema,
  updated_at: instantSchema,
  ${when(blueprint.soft_deletes, "deleted_at: instantSchema.nullable(),")}
});

export type ${Model} = z.output<typeof ${model}Schema>;
export type ${Model}Input = z.input<typeof create${Model}Schema>;
`,
  };
}
