import type { Draft } from "../kit/draft";
import type { Registration } from "../kit/scaffold";
import { pruneImports } from "./merge/imports";
import type { Names, Resource } from "./resource";
import { dataView } from "./templates/data-view";
import { deletion } from "./templates/delete";
import { details } from "./templates/details";
import { factory } from "./templates/factory";
import { form } from "./templates/form";
import { list } from "./templates/list";
import { manifest } from "./templates/manifest";
import { messages } from "./templates/messages";
import { pages } from "./templates/pages";
import { formatPrisma, prismaModel } from "./templates/prisma-model";
import { rows } from "./templates/rows";
import { save } from "./templates/save";
import { schema } from "./templates/schema";
import { serverIndex } from "./templates/server-index";
import { tests } from "./templates/tests";

const TEMPLATES = [
  ...[prismaModel, manifest, schema, serverIndex, rows, list, save, deletion, factory],
  ...[pages, dataView, form, details, messages, tests],
];

export const isTypeScript = (path: string): boolean => /\.tsx?$/.test(path);

export async function formatFile(draft: Draft, path: string, text: string): Promise<string> {
  return path.endsWith(".prisma") ? formatPrisma(text) : draft.format(path, text);
}

/** Unformatted, by path. */
export function fillTemplates(resource: Resource): [path: string, text: string][] {
  const files = TEMPLATES.flatMap((template) => Object.entries(template(resource)));
  return files.flatMap(([path, text]) => (text ? [[path, text]] : []));
}

/** Every file of the resource, as it would be with no edits. */
export async function render(draft: Draft, resource: Resource): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const [path, text] of fillTemplates(resource)) {
    files[path] = await formatFile(draft, path, isTypeScript(path) ? pruneImports(path, text) : text);
  }
  return files;
}

export function registrationsOf({ table: { camel, snake, kebab } }: Names): Registration[] {
  return [
    {
      file: "lib/modules/custom/server/index.ts",
      list: "customModules",
      key: snake,
      symbol: `${camel}Module`,
      from: `../../${kebab}/server`,
    },
    {
      file: "lib/modules/custom/manifest.ts",
      list: "customManifests",
      symbol: `${camel}Manifest`,
      from: `../${kebab}/manifest`,
    },
    {
      file: "content/messages/custom/index.ts",
      list: "customMessages",
      key: snake,
      symbol: `${camel}Messages`,
      from: `./${kebab}.json`,
      isDefault: true,
    },
  ];
}
