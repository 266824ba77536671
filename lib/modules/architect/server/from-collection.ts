import { localise, type LocalisedText } from "@/lib/core/localised";
import { type Message, type MessageKey, msg } from "@/lib/core/messages";
import { type Field, type FieldType, isPrivate, titleField } from "@/lib/modules/collections/schema";
import type { StoredCollection } from "@/lib/modules/collections/server";
import {
  type Blueprint,
  canBeUnique,
  type Column,
  type ColumnType,
  holdsId,
  isAlwaysOptional,
  isText,
  MAX_INDEXED_LENGTH,
  MAX_NAME_LENGTH,
  modelNameFor,
  RESERVED_COLUMNS,
  suitsAsDefault,
} from "../schema";

const TYPES: Record<FieldType, ColumnType> = {
  text: "string",
  long_text: "text",
  integer: "big_integer",
  decimal: "decimal",
  boolean: "boolean",
  date: "date",
  datetime: "datetime",
  select: "select",
  multi_select: "json",
  email: "email",
  phone: "string",
  url: "url",
  image: "image",
  json: "json",
  auto_number: "big_integer",
  relation: "relation",
  blocks: "json",
};
/** What a collection allows, so that every record fits. */
const MAX_TEXT_LENGTH = 2000;

/** A key may be in any script, and a name in code may not. */
function toName(key: string, fallback: string, taken: string[]): string {
  const words =
    key
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const joined = (/^[a-z]/.test(words[0] ?? "") ? words : [fallback, ...words]).join("_");
  const stem = joined.slice(0, MAX_NAME_LENGTH - 4).replace(/_$/, "");
  let name = stem;
  for (let copy = 2; taken.includes(name); copy++) name = `${stem}_${copy}`;
  return name;
}

/** `tables` gives the table that each collection has already been made into. */
export function blueprintOf(
  collection: StoredCollection,
  locales: string[],
  tables: Map<string, string>,
): { blueprint: Blueprint; notes: Message[] } {
  const notes: Message[] = [];
  const columns: Column[] = [];
  const table = tables.get(collection.key) ?? toName(collection.key, "table", []);
  const toLabel = (text: LocalisedText): string =>
    localise(text, ...locales)
      .replace(/[{}<>\p{Cc}]+/gu, " ")
      .slice(0, 100)
      .toWellFormed()
      .trim() || "?";

  function toColumn(field: Field, note: (key: MessageKey) => void): Column {
    const target = field.collection === collection.key ? table : tables.get(field.collection ?? "");
    let type = TYPES[field.type];
    if (type === "select" && !field.options?.length) type = "string";
    if (type === "relation" && !target) type = "record";
    if (type === "record") note("architect.export.relation");
    if (field.translatable) note("architect.export.translations");
    if (field.type === "auto_number") note("architect.export.auto_number");
    if ([field.pattern, field.min, field.max, field.min_length].some((rule) => rule !== undefined)) {
      note("architect.export.rules");
    }
    if (field.unique && !canBeUnique(type)) note("architect.export.unique");
    const unique = field.unique && canBeUnique(type);
    const key = holdsId(type) ? `${field.key.replace(/_id$/, "")}_id` : field.key;
    const column: Column = {
      name: toName(key, "column", [...RESERVED_COLUMNS, ...columns.map(({ name }) => name)]),
      type,
      label: toLabel(field.label),
      nullable: !field.required || isAlwaysOptional(type) || target === table,
      unique,
      index: false,
      field: field.id,
    };
    if (isText(type)) {
      const longest = field.max_length || (type === "text" || type === "email" ? undefined : MAX_TEXT_LENGTH);
      column.max_length = longest && unique ? Math.min(longest, MAX_INDEXED_LENGTH) : longest;
    }
    if (type === "select")
      column.options = field.options?.map(({ value, label }) => ({ value, label: toLabel(label) }));
    if (type === "relation" && target) column.relation = { table: target };
    if (type === "record") column.collection = field.collection;
    if (field.default != null && !unique && suitsAsDefault(column, field.default)) column.default = field.default;
    return column;
  }

  for (const field of collection.fields) {
    const note = (key: MessageKey): void => void notes.push(msg(key, { field: toLabel(field.label) }));
    // A generated module shows every column to whoever may read it.
    if (isPrivate(field)) note("architect.export.private");
    else columns.push(toColumn(field, note));
  }
  const titled = titleField(collection);
  const blueprint: Blueprint = {
    version: 1,
    table,
    model: modelNameFor(table),
    label: toLabel(collection.name),
    icon: collection.icon,
    id_type: "ulid",
    soft_deletes: true,
    title_column: columns.find(({ field, type }) => field === titled?.id && isText(type))?.name,
    columns,
    factory: true,
    seeder: false,
    tests: true,
    collection: collection.key,
  };
  return { blueprint, notes };
}
