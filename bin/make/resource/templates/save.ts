import { hasForeignKey } from "@/lib/modules/architect/schema";
import { placesOf, type Resource } from "../resource";
import { each, type Files, literal, when, wordsOf } from "./code";

/** The statement that writes the row in `variable` to the audit log. Only by its id, as the log outlives an erasure. */
export function audit({ blueprint }: Resource, variable: string): string {
  const id = blueprint.id_type === "serial" ? `String(${variable}.id)` : `${variable}.id`;
  return `context.audit({ target_id: ${id} });`;
}

export function save(resource: Resource): Files {
  const { Model, model, key, path, file, a } = wordsOf(resource);
  const { columns } = resource;
  const unique = columns.filter((column) => column.unique).map(({ name }) => name);
  const images = columns.filter(({ type }) => type === "image");
  const hasRelations = columns.some(({ type }) => hasForeignKey(type));
  const json = columns.filter(({ type, nullable }) => type === "json" && nullable);
  const data = `...input, ${json.map(({ name }) => `${name}: nullableJson(input.${name}),`).join(" ")}`;

  const checks = (before: string): string[] => [
    when(unique.length, `await checkUnique(context, "${model}", ${literal(unique)}, input${before});`),
    when(hasRelations, `await checkRelations(context, ${model}Relations, input${before});`),
  ];
  const ending = [
    when(images.length, "await keepImages(context, saved);"),
    audit(resource, "saved"),
    `return present${Model}(context, saved);`,
  ];
  const keepImages = `function keepImages(context: Context, row: ${Model}Row): Promise<void> {
    const owner = { table: "${key}", id: row.id, label: translate(msg("${key}.title")), path: \`${path}/\${row.id}\` };
    return keepRowImages(context, owner, { ${images.map(({ name }) => `${name}: row.${name}`).join(", ")} });
  }`;

  const create = [
    ...checks(""),
    `const saved = await context.db.${model}.create({ data: ${json.length ? `{ ${data} }` : "input"} });`,
    ...ending,
  ];
  const update = [
    `${when(unique.length || hasRelations, "const before = ")}await find${Model}(context, id);`,
    ...checks(", before"),
    `const [saved] = await context.db.${model}.updateManyAndReturn({
      where: { id, updated_at },
      data: { ${data} updated_at: new Date() },
    });`,
    `if (!saved) throw new AppError("conflict", msg("${key}.errors.changed_meanwhile"));`,
    ...ending,
  ];

  return {
    [`${placesOf(resource).module}/server/save-${file}.ts`]: `
import { AppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { keepRowImages } from "@/lib/modules/files/server";
import { checkRelations, checkUnique, nullableJson } from "@/lib/platform/columns";
import type { Context } from "@/lib/platform/context";
import type { ${Model} as ${Model}Row } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { ${model}Permissions } from "../manifest";
import { ${model}Schema, create${Model}Schema, update${Model}Schema } from "../schema";
import { ${model}Relations, find${Model}, present${Model} } from "./${file}-rows";

${when(images.length, keepImages)}

export const create${Model} = defineOperation({
  name: "${key}.create",
  summary: ${literal(`Add ${a}.`)},
  permission: ${model}Permissions.write,
  route: { method: "POST", path: "${path}", status: 201 },
  input: create${Model}Schema,
  output: ${model}Schema,
  async run(context, input) {
    ${each(create, String)}
  },
});

export const update${Model} = defineOperation({
  name: "${key}.update",
  summary: ${literal(`Change ${a}.`)},
  permission: ${model}Permissions.write,
  route: { method: "PATCH", path: "${path}/{id}" },
  input: update${Model}Schema,
  output: ${model}Schema,
  async run(context, { id, updated_at, ...input }) {
    ${each(update, String)}
  },
});
`,
  };
}
