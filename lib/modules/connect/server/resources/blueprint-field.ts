import { type Field, type FieldType, fieldTypes, isPrivate } from "@/lib/modules/collections/schema";
import type { ResourceField, ResourceFieldType } from "./resource";

const TYPES: Record<FieldType, ResourceFieldType> = {
  text: "string",
  long_text: "string",
  integer: "integer",
  decimal: "number",
  boolean: "boolean",
  date: "date",
  datetime: "datetime",
  select: "enum",
  multi_select: "array",
  email: "email",
  phone: "string",
  url: "url",
  image: "string",
  json: "json",
  auto_number: "integer",
  relation: "string",
  blocks: "json",
};

/** A collection's field or a custom one. Images and blocks are read-only, or any file in the library could be put in them. */
export function blueprintField(field: Field): ResourceField {
  const { id, key, label, type, translatable } = field;
  const options = field.options?.length ? field.options.map(({ value }) => value) : undefined;
  return {
    id,
    name: key,
    label,
    type: type === "select" && !options ? "string" : TYPES[type],
    options,
    translatable,
    writable: type !== "image" && type !== "auto_number" && type !== "blocks",
    required: field.required && field.default == null,
    filterable: fieldTypes[type].comparison !== null,
    searchable: fieldTypes[type].searchable,
    masked: isPrivate(field),
  };
}
