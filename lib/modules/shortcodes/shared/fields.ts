import { type Collection, type Field, fieldTypes, findField, isPrivate } from "@/lib/modules/collections/schema";

/** Whether a record can be found by it. Finding one by a private value would tell the value. */
export function isLookupField(field: Field): boolean {
  return !isPrivate(field) && field.type !== "multi_select" && fieldTypes[field.type].comparison !== null;
}

/** The field that `name` stands for, or the relation and its target's field for `team.name`. By keys or ids. */
export function resolveFieldPath(collections: Collection[], collection: Collection, path: string): Field[] | null {
  const [first = "", second, ...rest] = path.split(".");
  const field = findField(collection, first);
  if (!field || rest.length) return null;
  if (second === undefined) return [field];
  const target = field.type === "relation" && collections.find(({ key }) => key === field.collection);
  const inner = target && findField(target, second);
  return inner ? [field, inner] : null;
}
