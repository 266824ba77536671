"use client";

import type { ReactNode } from "react";
import type { Column, Filter } from "@/components/admin/data-view";
import { DescriptionList } from "@/components/ui/description-list";
import {
  type CustomFieldTarget,
  customFieldsKey,
  type Field,
  type ShownValues,
} from "@/lib/modules/collections/schema";
import { FieldInputs } from "./field-inputs";
import { FieldValue } from "./field-value";
import { useFieldColumns } from "./use-field-columns";
import { useLocalise } from "./use-formatting";

export { changedValues, formValues } from "./form-values";

interface CustomFieldsProps {
  target: CustomFieldTarget;
  /** Empty while the set is switched off. */
  fields: Field[];
  /** The member's or campaign's id and values; absent for a new one. */
  id?: string | number;
  shown?: ShownValues;
}

/** A section of a `Form`, whose `name` property starts as `formValues(fields, shown)`. */
export function CustomFields({
  target,
  id,
  name = "custom",
  ...props
}: CustomFieldsProps & { name?: string }): ReactNode {
  const owner = id === undefined ? undefined : { collection: customFieldsKey(target), id: String(id) };
  return props.fields.length > 0 && <FieldInputs name={name} owner={owner} {...props} />;
}

/** For a view screen. */
export function CustomValues({ target, id, fields, shown }: CustomFieldsProps): ReactNode {
  const localise = useLocalise();
  const owner = { collection: customFieldsKey(target), id: String(id) };
  const items = fields.map((field) => ({
    label: localise(field.label),
    value: <FieldValue {...{ field, shown, owner }} />,
  }));
  return items.length > 0 && <DescriptionList items={items} />;
}

/** For a `DataView`. Their keys are `custom.{field key}`. */
export function useCustomColumns<Row extends { id: string | number }>(
  target: CustomFieldTarget,
  fields: Field[],
  shownOf: (row: Row) => ShownValues | undefined,
): { columns: Column<Row>[]; filters: Filter[] } {
  return useFieldColumns(fields, { collection: customFieldsKey(target), shownOf, prefix: "custom." });
}
