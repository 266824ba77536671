import { placesOf, type Resource } from "../resource";
import { each, type Files, literal, when, wordsOf } from "./code";
import { audit } from "./save";

export function deletion(resource: Resource): Files {
  const { Model, model, Models, key, path, file, files, a, many } = wordsOf(resource);
  const soft = resource.blueprint.soft_deletes;
  const hasImages = resource.columns.some(({ type }) => type === "image");
  const release = (rows: string): string => when(hasImages, `await releaseRowImages(context, "${key}", ${rows});`);

  const erase = [
    release(`await context.db.${model}.findMany({ where, select: { id: true } })`),
    `const { count } = await context.db.${model}.deleteMany({ where });`,
  ];
  const setDeleted = (to: string): string[] => [
    `const { count } = await context.db.${model}.updateMany({ where, data: { deleted_at: ${to} } });`,
  ];
  const bulk = (verb: string, does: string, permission: string, scope: string, statements: string[]): string => `
export const ${verb}Selected${Models} = defineOperation({
  name: "${key}.${verb}_selected",
  summary: ${literal(does)},
  permission: ${model}Permissions.${permission},
  route: { method: "POST", path: "${path}/${verb}" },
  input: bySelectionSchema,
  output: countSchema,
  async run(context, { selection }) {
    const where = await ${model}List.selected(context, selection${scope});
    ${each(statements, String)}
    context.audit({ after: { count } });
    return { count };
  },
});
`;
  const inTrash = ", { deleted_at: { not: null } }";
  const operations = soft
    ? [
        bulk(
          "delete",
          `Move the selected ${many} to the trash.`,
          "delete",
          ", { deleted_at: null }",
          setDeleted("new Date()"),
        ),
        bulk("restore", `Bring the selected ${many} back from the trash.`, "delete", inTrash, setDeleted("null")),
        bulk("erase", `Erase the selected ${many} in the trash for good.`, "erase", inTrash, erase),
      ]
    : [bulk("delete", `Delete the selected ${many}.`, "delete", "", erase)];
  const one = soft
    ? [`await context.db.${model}.update({ where: { id }, data: { deleted_at: new Date() } });`]
    : [release("[row]"), `await context.db.${model}.delete({ where: { id } });`];

  return {
    [`${placesOf(resource).module}/server/delete-${files}.ts`]: `
import { z } from "zod";
import { selectionSchema } from "@/lib/core/paging";
import { releaseRowImages } from "@/lib/modules/files/server";
import { defineOperation } from "@/lib/platform/operation";
import { ${model}Permissions } from "../manifest";
import { by${Model}IdSchema } from "../schema";
import { find${Model} } from "./${file}-rows";
import { ${model}List } from "./list-${files}";

const bySelectionSchema = z.object({ selection: selectionSchema });
const countSchema = z.object({ count: z.number() });

export const delete${Model} = defineOperation({
  name: "${key}.delete",
  summary: ${literal(soft ? `Move ${a} to the trash.` : `Delete ${a}.`)},
  permission: ${model}Permissions.delete,
  route: { method: "DELETE", path: "${path}/{id}" },
  input: by${Model}IdSchema,
  output: by${Model}IdSchema,
  async run(context, { id }) {
    const row = await find${Model}(context, id);
    ${each(one, String)}
    ${audit(resource, "row")}
    return { id };
  },
});
${operations.join("")}`,
  };
}
