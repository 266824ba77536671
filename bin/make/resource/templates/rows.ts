import { hasForeignKey } from "@/lib/modules/architect/schema";
import { placesOf, type Resource, type ResourceColumn } from "../resource";
import { each, type Files, literal, when, wordsOf } from "./code";

function targetOf({ type, target, collection }: ResourceColumn): string {
  if (target) return `{ model: "${target.model.camel}", label: ${literal(target.title)} }`;
  return type === "member" ? "memberLink" : `recordLink(${literal(collection)})`;
}

/** What a resource's operations share, and reading one row. */
export function rows(resource: Resource): Files {
  const { Model, model, key, path, file, a } = wordsOf(resource);
  const { columns, blueprint } = resource;
  const server = `${placesOf(resource).module}/server`;
  const relations = columns.filter(({ type }) => hasForeignKey(type));
  const related = `export const ${model}Relations = {
    ${each(relations, (column) => `${column.name}: ${targetOf(column)},`)}
  } as const satisfies Relations<"${model}">;`;

  return {
    [`${server}/${file}-rows.ts`]: `
import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { recordLink } from "@/lib/modules/collections/server";
import { memberLink } from "@/lib/modules/team/server";
import { type Relations, withLabels } from "@/lib/platform/columns";
import type { Context } from "@/lib/platform/context";
import type { ${Model} as ${Model}Row } from "@/lib/platform/db";
import type { ${model}Schema } from "../schema";

export type ${Model}Output = z.input<typeof ${model}Schema>;

${when(relations.length, related)}

export async function find${Model}({ db }: Context, id: ${Model}Row["id"]): Promise<${Model}Row> {
  const where = { id${when(blueprint.soft_deletes, ", deleted_at: null")} };
  return found(await db.${model}.findUnique({ where }), msg("${key}.errors.not_found"));
}

/** Every row passes through here on its way out, so this is the place for computed values. */
export async function present${Model}Rows(${when(!relations.length, "_")}context: Context, rows: ${Model}Row[]): Promise<${Model}Output[]> {
  return ${relations.length ? `withLabels(context, rows, ${model}Relations)` : "rows"};
}

export async function present${Model}(context: Context, row: ${Model}Row): Promise<${Model}Output> {
  return found((await present${Model}Rows(context, [row]))[0]);
}
`,
    [`${server}/get-${file}.ts`]: `
import { defineOperation } from "@/lib/platform/operation";
import { ${model}Permissions } from "../manifest";
import { ${model}Schema, by${Model}IdSchema } from "../schema";
import { find${Model}, present${Model} } from "./${file}-rows";

export const get${Model} = defineOperation({
  name: "${key}.get",
  summary: ${literal(`Read ${a}.`)},
  permission: ${model}Permissions.read,
  route: { method: "GET", path: "${path}/{id}" },
  input: by${Model}IdSchema,
  output: ${model}Schema,
  run: async (context, { id }) => present${Model}(context, await find${Model}(context, id)),
});
`,
  };
}
