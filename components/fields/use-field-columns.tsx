import type { Column, Filter } from "@/components/admin/data-view";
import { type Field, fieldTypes, isPrivate, type ShownValues } from "@/lib/modules/collections/schema";
import { FieldValue } from "./field-value";
import { useLocalise } from "./use-formatting";

interface FieldColumnOptions<Row> {
  collection: string;
  shownOf(row: Row): ShownValues | undefined;
  /** Keeps the keys apart from those of the list's own columns and filters. */
  prefix?: string;
  sortable?: boolean;
  /** Whether this person may sort and filter by a private field. Nobody may unless given. */
  mayProbe?(field: Field): boolean;
}

/** A list's columns and filters for these fields. */
export function useFieldColumns<Row extends { id: string | number }>(
  fields: Field[],
  { collection, shownOf, prefix = "", sortable, mayProbe }: FieldColumnOptions<Row>,
): { columns: Column<Row>[]; filters: Filter[] } {
  const localise = useLocalise();
  const open = (field: Field): boolean => !isPrivate(field) || Boolean(mayProbe?.(field));
  // An image can be filtered only by whether there is one, which custom fields cannot tell.
  const filterable = ({ type }: Field): boolean =>
    type === "image" ? !prefix : type !== "long_text" && type !== "json" && type !== "blocks";
  const named = (field: Field): { key: string; label: string } => ({
    key: prefix + field.key,
    label: localise(field.label),
  });
  return {
    columns: fields.map((field) => ({
      ...named(field),
      hidden: !field.listed,
      sortable: sortable && open(field) && fieldTypes[field.type].sortable,
      align: field.type === "decimal" || field.type === "integer" ? "end" : undefined,
      className: field.type === "image" ? "w-0" : undefined,
      cell: (row) => (
        <FieldValue compact field={field} shown={shownOf(row)} owner={{ collection, id: String(row.id) }} />
      ),
    })),
    filters: fields
      .filter((field) => open(field) && filterable(field))
      .map((field) => ({
        ...named(field),
        type: field.type === "date" || field.type === "datetime" ? "date" : undefined,
        multiple: field.type !== "boolean",
        // Every value of these is different, so a list of them all is no help.
        lazy: field.unique || field.type === "auto_number",
      })),
  };
}
