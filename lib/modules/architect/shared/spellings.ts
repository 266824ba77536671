import { codeName } from "@/lib/core/code-name";
import { type ColumnType, isAlwaysOptional } from "./column";

type Loose = Record<string, unknown>;

const isObject = (value: unknown): value is Loose =>
  typeof value === "object" && value !== null && !Array.isArray(value);

// Filament Architect's names, so that its blueprints can be read as they are.
const KEYS = new Map(
  Object.entries({
    table_name: "table",
    model_name: "model",
    primary_key_type: "id_type",
    gen_factory: "factory",
    gen_seeder: "seeder",
    is_nullable: "nullable",
    is_unique: "unique",
    is_index: "index",
  }),
);
const TYPES = new Map(
  Object.entries({
    unsigned_big_integer: "big_integer",
    date_time: "datetime",
    foreign_id: "relation",
    foreign_uuid: "relation",
    foreign_ulid: "relation",
  }),
);
/** Not part of the resource. The first row describes a run, which a kept revision must not repeat. */
const IGNORED = [
  ...["run_migration", "overwrite_table", "generation_mode", "allow_destructive_changes", "allow_likely_renames"],
  ...["gen_resource", "meta", "relationship_meta", "$schema"],
];
/** A relation to either, as Filament's `user_id` is, points at the workspace's members. */
const PEOPLE_TABLES = ["users", "members"];
const READ_AS_JSON = ["integer", "big_integer", "decimal", "boolean", "json"];

/** A blank, as a form or another program leaves it, is the same as no value. */
function tidy(given: Loose): Loose {
  const kept = Object.entries(given).filter(
    ([key, value]) => !IGNORED.includes(key) && value !== "" && (value != null || key === "renamed_from"),
  );
  return Object.fromEntries(kept.map(([key, value]) => [KEYS.get(key) ?? key, value]));
}

function readDefault(type: unknown, given: unknown): unknown {
  let value = given;
  try {
    if (typeof given === "string" && READ_AS_JSON.includes(String(type))) value = JSON.parse(given);
  } catch {
    // The schema says what is wrong with it.
  }
  return type === "boolean" && (value === 0 || value === 1) ? value === 1 : (value ?? undefined);
}

function readColumn(given: unknown): unknown {
  if (!isObject(given)) return given;
  const { relationship_table, relationship_title_column, ...column } = tidy(given);
  const spelled = typeof column.type === "string" ? codeName(column.type).snake : (column.type ?? "string");
  column.type = TYPES.get(String(spelled)) ?? spelled;
  if (column.type === "relation" && !column.relation) {
    const implied = /^(\w+)_(?:id|uuid|ulid)$/.exec(String(column.name))?.[1];
    const table = relationship_table ?? (implied && pluralOf(implied));
    if (table) column.relation = { table, title_column: relationship_title_column };
  }
  if (isObject(column.relation)) column.relation = tidy(column.relation);
  if (
    column.type === "relation" &&
    isObject(column.relation) &&
    PEOPLE_TABLES.includes(String(column.relation.table))
  ) {
    delete column.relation;
    Object.assign(column, { type: "member", nullable: true });
  }
  if (Array.isArray(column.options)) {
    column.options = column.options.map((value: unknown) =>
      typeof value === "string" ? { value, label: value } : value,
    );
  }
  if (isAlwaysOptional(column.type as ColumnType)) column.nullable ??= true;
  return { ...column, default: readDefault(column.type, column.default) };
}

/** Puts the other ways of writing a blueprint into the one that the schema checks. */
export function respell(given: unknown): unknown {
  if (!isObject(given)) return given;
  const blueprint = tidy(given);
  if (blueprint.id_type === "id") blueprint.id_type = "serial";
  if (Array.isArray(blueprint.columns)) blueprint.columns = blueprint.columns.map(readColumn);
  return blueprint;
}

// Good enough for a suggestion: a blueprint can name its model and its relations' tables itself.

function pluralOf(word: string): string {
  if (/(^|_)person$/.test(word)) return word.replace(/person$/, "people");
  return /(s|x|ch|sh)$/.test(word) ? `${word}es` : `${word.replace(/([^aeiou])y$/, "$1ie")}s`;
}

export function modelNameFor(table: string): string {
  const rules: [RegExp, string][] = [
    [/people$/, "person"],
    [/children$/, "child"],
    [/(series|species|news|ss|us|is)$/, "$1"],
    [/(movie|cookie)s$/, "$1"],
    [/ies$/, "y"],
    [/(ss|x|ch|sh|status|bus|campus)es$/, "$1"],
    [/s$/, ""],
  ];
  const rule = rules.find(([pattern]) => pattern.test(table));
  return codeName(rule ? table.replace(...rule) : table).pascal;
}
