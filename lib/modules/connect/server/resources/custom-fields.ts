import type { CustomFieldTarget } from "@/lib/modules/collections/schema";
import { customFields, readCustomValues } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { blueprintField } from "./blueprint-field";
import type { ResourceField, ResourceQuery, Row, Values } from "./resource";

// A resource's fields are flat, so the custom field `venue` is offered as `custom_venue`.
const PREFIX = "custom_";

export async function offeredCustomFields(context: Context, target: CustomFieldTarget): Promise<ResourceField[]> {
  const fields = (await customFields(context, target)).map(blueprintField);
  return fields.map((field) => ({ ...field, name: `${PREFIX}${field.name}`, searchable: false }));
}

/** Read again, because an operation shows a private value to whoever its rules admit. */
export async function withCustomValues(context: Context, target: CustomFieldTarget, rows: Row[]): Promise<Row[]> {
  const ids = rows.map(({ id }) => id);
  const custom = await readCustomValues(context, target, ids, "masked");
  return rows.map((row) => {
    const own = Object.entries(custom.get(row.id)?.values ?? {});
    return { ...row, ...Object.fromEntries(own.map(([key, value]) => [`${PREFIX}${key}`, value])) };
  });
}

/** As an operation takes them. It checks the values itself. */
export function nestCustomValues<Input>(values: Values): Input {
  const custom = Object.entries(values)
    .filter(([name]) => name.startsWith(PREFIX))
    .map(([name, value]) => [name.slice(PREFIX.length), value]);
  return { ...values, ...(custom.length > 0 && { custom: Object.fromEntries(custom) as Values }) } as Input;
}

export function nestCustomFilters(query: ResourceQuery): ResourceQuery {
  const filters = Object.entries(query.filter).map(([name, values]) => [name.replace(/^custom_/, "custom."), values]);
  return { ...query, filter: Object.fromEntries(filters) as ResourceQuery["filter"] };
}
