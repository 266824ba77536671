import { canIndex, hasForeignKey, isLink, isText } from "@/lib/modules/architect/schema";
import { placesOf, type Resource, type ResourceColumn } from "../resource";
import { each, type Files, literal, titleOf, when, wordsOf } from "./code";

export const isSortable = ({ type }: ResourceColumn): boolean =>
  type === "text" || (canIndex(type) && !hasForeignKey(type));
export const isSearchable = ({ columns }: Resource): boolean => columns.some(({ type }) => isText(type));

export function isFilterable({ type, index }: ResourceColumn): boolean {
  return ["select", "boolean", "date", "datetime"].includes(type) || hasForeignKey(type) || index;
}

function filterOf({ name, type, nullable }: ResourceColumn, model: string): string {
  if (type === "date") return `dayFilter("${name}")`;
  if (isLink(type)) return `linkFilter("${model}", "${name}", ${model}Relations.${name})`;
  const words = when(type === "select", `, label: messageLabels(${model}Choices.${name})`);
  const related = when(type === "relation", `, related: ${model}Relations.${name}`);
  return `{ column: "${name}"${words}${related}${when(nullable, ", blank: true")} }`;
}

function cellOf({ name, type, nullable }: ResourceColumn, model: string): string {
  if (hasForeignKey(type)) return `row.labels.${name}`;
  const value = `row.${name}`;
  const cells: Partial<Record<typeof type, string>> = {
    select: `${when(nullable, `${value} && `)}words(${model}Choices.${name}[${value}])`,
    date: nullable ? `${value} && { date: ${value} }` : `({ date: ${value} })`,
    json: nullable ? `${value} === null ? null : JSON.stringify(${value})` : `JSON.stringify(${value})`,
  };
  return cells[type] ?? value;
}

/** Listing, exporting and the palette's search, which all follow one declaration. */
export function list(resource: Resource): Files {
  const { Model, model, Models, key, path, file, files, many } = wordsOf(resource);
  const { columns, blueprint } = resource;
  const server = `${placesOf(resource).module}/server`;
  const soft = blueprint.soft_deletes;
  const searched = columns.filter(({ type }) => isText(type)).map(({ name }) => name);
  const input = (schema: string): string => `${schema}${when(soft, ".extend(trashedField)")}`;
  const scope = when(soft, ", scopeOf(query)");

  return {
    [`${server}/list-${files}.ts`]: `
import { z } from "zod";
import { filterOptionSchema, listQuerySchema, optionsQuerySchema, pageSchema } from "@/lib/core/paging";
import { flagSchema } from "@/lib/core/schemas";
import { dayFilter, linkFilter } from "@/lib/platform/columns";
import type { Prisma } from "@/lib/platform/db";
import { defineList, messageLabels, nullsLast } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { ${model}Permissions } from "../manifest";
import { ${model}Choices, ${model}Schema } from "../schema";
import { ${model}Relations, present${Model}Rows } from "./${file}-rows";

export const ${model}List = defineList({
  model: "${model}",${when(searched.length, `\nsearch: ${literal(searched)},`)}
  sorts: {
    ${each(columns.filter(isSortable), ({ name, nullable }) => `${name}: ${nullable ? `nullsLast("${name}")` : `"${name}"`},`)}
    created_at: "created_at",
    updated_at: "updated_at",
  },
  defaultSort: "-created_at",
  filters: {
    ${each(columns.filter(isFilterable), (column) => `${column.name}: ${filterOf(column, model)},`)}
    created_at: { column: "created_at" },
  },
});

${when(
  soft,
  `const trashedField = { trashed: flagSchema.default(false) };

  function scopeOf({ trashed }: { trashed: boolean }): Prisma.${Model}WhereInput {
    return { deleted_at: trashed ? { not: null } : null };
  }`,
)}

export const list${Models} = defineOperation({
  name: "${key}.list",
  summary: ${literal(`List ${many}, newest first.`)},
  permission: ${model}Permissions.read,
  route: { method: "GET", path: "${path}" },
  input: ${input("listQuerySchema")},
  output: pageSchema(${model}Schema),
  async run(context, query) {
    const { data, meta } = await ${model}List.page(context, query, (window) => context.db.${model}.findMany(window)${scope});
    return { data: await present${Model}Rows(context, data), meta };
  },
});

export const ${model}Options = defineOperation({
  name: "${key}.options",
  summary: "List a filter's options, with counts, for ${path}.",
  permission: ${model}Permissions.read,
  route: { method: "GET", path: "${path}/options/{field}" },
  input: ${input("optionsQuerySchema")},
  output: z.array(filterOptionSchema),
  run: (context, query) => ${model}List.options(context, query${scope}),
});
`,
    [`${server}/export-${files}.ts`]: `
import { type MessageKey, msg, translate } from "@/lib/core/messages";
import { exportQuerySchema } from "@/lib/core/paging";
import { downloadSchema } from "@/lib/platform/http/files";
import { exportList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { ${model}Permissions } from "../manifest";
import { ${model}Choices, ${model}Schema } from "../schema";
import { present${Model}Rows } from "./${file}-rows";
import { ${model}List } from "./list-${files}";

export const export${Models} = defineOperation({
  name: "${key}.export",
  summary: ${literal(`Download ${many} as CSV or XLSX.`)},
  permission: ${model}Permissions.read,
  route: { method: "GET", path: "${path}/export" },
  input: exportQuerySchema,
  output: downloadSchema,
  audited: true,
  async run(context, query) {
    const words = (key: MessageKey): string => translate(msg(key), context.actor.locale);
    return exportList(context, ${model}List, query, {
      name: words("${key}.title"),${when(soft, "\nbase: { deleted_at: null },")}
      async find(window, own) {
        const rows = await present${Model}Rows(own, await own.db.${model}.findMany(window));
        return rows.map((row) => ${model}Schema.parse(row));
      },
      columns: [
        ${each(columns, (column) => column.type !== "image" && `{ key: "${column.name}", header: words("${key}.fields.${column.name}"), cell: (row) => ${cellOf(column, model)} },`)}
        { key: "created_at", header: words("${key}.fields.created_at"), cell: (row) => row.created_at },
        { key: "updated_at", header: words("${key}.fields.updated_at"), cell: (row) => row.updated_at },
      ],
    });
  },
});
`,
    [`${server}/search-${files}.ts`]:
      isSearchable(resource) &&
      `
import { msg, translate } from "@/lib/core/messages";
import type { SearchSource } from "@/lib/platform/server-module";
import { ${model}Permissions } from "../manifest";
import { ${model}List } from "./list-${files}";

export const ${model}Search: SearchSource = {
  label: "${key}.title",
  icon: ${literal(resource.icon)},
  permission: ${model}Permissions.read,
  async search(context, search, take) {
    const where = await ${model}List.where(context, { search, filter: {} }${when(soft, ", { deleted_at: null }")});
    const rows = await context.db.${model}.findMany({ where, orderBy: { created_at: "desc" }, take });
    return rows.map((row) => ({ title: ${titleOf(resource, "row", `translate(msg("${key}.one"), context.actor.locale)`)}, path: \`${path}/\${row.id}\` }));
  },
};
`,
  };
}
