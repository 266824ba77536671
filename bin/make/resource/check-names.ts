import { readdirSync } from "node:fs";
import { join } from "node:path";
import { codeName, isReservedName } from "@/lib/core/code-name";
import { catalogueFor, DEFAULT_LOCALE, type Message, msg } from "@/lib/core/messages";
import { blueprintSchema, COLUMN_TYPES } from "@/lib/modules/architect/schema";
import { customModules } from "@/lib/modules/custom/server";
import { manifests } from "@/lib/modules/manifests";
import { operations } from "@/lib/modules/registry";
import type { Draft } from "../kit/draft";
import { parseSource } from "../kit/parse-source";
import { filesAt } from "./files-at";
import { namesIn } from "./merge/imports";
import { fillTemplates, isTypeScript } from "./render";
import { type Names, placesOf, resolveResource } from "./resource";

const PRISMA_WORDS = [
  "Prisma",
  "PrismaClient",
  "Db",
  "String",
  "Int",
  "BigInt",
  "Float",
  "Decimal",
  "Boolean",
  "DateTime",
  "Json",
  "Bytes",
  "Model",
  "Enum",
  "Async",
];

/** A stand-in with every feature, since any of them may be added once the names can no longer change. */
const SPECIMEN = {
  table: "qqtable",
  model: "Qqmodel",
  soft_deletes: true,
  seeder: true,
  tests: true,
  columns: COLUMN_TYPES.map((type) => ({
    name: `a_${type}`,
    type,
    nullable: true,
    unique: type === "string",
    ...(type === "select" && { options: ["a"] }),
    ...(type === "relation" && { relation: { table: "qqtable" } }),
    ...(type === "record" && { collection: "a" }),
  })),
};

/** A name that the generated code would use for two things, as `Form` would be both the model and a component. */
function clashOf({ table, model }: Names): string | undefined {
  const words: Record<string, string> = {
    qqtable: table.camel,
    Qqtable: table.pascal,
    qqmodel: model.camel,
    Qqmodel: model.pascal,
  };
  for (const [path, text] of fillTemplates(resolveResource(blueprintSchema.parse(SPECIMEN), new Map()))) {
    if (!isTypeScript(path)) continue;
    const names = [...namesIn(parseSource(path, text))].map((name) =>
      name.replace(/[Qq]q(table|model)/g, (word) => words[word] ?? ""),
    );
    const clash = names.find((name, index) => names.indexOf(name) < index);
    if (clash) return clash;
  }
  return undefined;
}

function schemaNames(draft: Draft, pattern: RegExp, except: string): string[] {
  const paths = readdirSync(join(draft.root, "prisma/schema")).map((name) => `prisma/schema/${name}`);
  const texts = paths.flatMap((path) => (path === except ? [] : (draft.read(path) ?? [])));
  return texts.flatMap((text) => [...text.matchAll(pattern)].map(([, name = ""]) => name));
}

/** For a resource that is new, or is coming back to the table that it left. */
export function checkNames(draft: Draft, names: Names, { returning }: { returning: boolean }): Message[] {
  const { table, model } = names;
  const places = placesOf(names);
  const own = returning ? places.model : "";
  const isAmong = (name: string, others: string[]): boolean =>
    others.some((other) => codeName(other).camel.toLowerCase() === name.toLowerCase());

  const loaded = [
    ...operations.flatMap(({ name, route }) => [name.split(".")[0] ?? "", route.path.split("/")[1] ?? ""]),
    ...manifests.flatMap(({ permissions }) => Object.values(permissions).map(({ key }) => key.split(".")[0] ?? "")),
    ...Object.keys(catalogueFor(DEFAULT_LOCALE)),
  ];
  // A resource that was removed a moment ago is still in this build, and must not stand in its own way.
  const isOwn = Object.hasOwn(customModules, table.snake);
  const tables = [...(isOwn ? [] : loaded), ...schemaNames(draft, /@@map\("(?:custom_)?(\w+)"\)/g, own)];
  const exists = Object.values(places).some((path) => path !== own && filesAt(draft.root, path).length);
  const problems: Message[] = [];
  if (isReservedName(table)) problems.push(msg("architect.problems.reserved", { name: table.snake }));
  else if (exists || isAmong(table.camel, tables))
    problems.push(msg("architect.problems.taken", { name: table.snake }));

  if (isReservedName(model) || PRISMA_WORDS.includes(model.pascal)) {
    problems.push(msg("architect.problems.reserved", { name: model.pascal }));
  } else if (isAmong(model.camel, schemaNames(draft, /^(?:model|enum) (\w+)/gm, own))) {
    problems.push(msg("architect.problems.model_taken", { name: model.pascal }));
  }
  const clash = problems.length ? undefined : clashOf(names);
  return clash ? [msg("architect.problems.clash", { name: model.pascal, clash })] : problems;
}
