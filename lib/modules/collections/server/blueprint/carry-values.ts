import {
  convertValue,
  diffFields,
  type Field,
  type FieldChange,
  type FieldValue,
  type Formatting,
  sameValue,
} from "../../schema";
import type { StoredValues } from "../storage/keys";

export interface Carried {
  values: StoredValues;
  /** The ids of the fields whose value changed, and of those that lost some or all of it. */
  changed: string[];
  lost: string[];
}

function narrowsOptions({ options: old = [] }: Field, { options = [] }: Field): boolean {
  return (
    options.length > 0 && (!old.length || old.some(({ value }) => !options.some((option) => option.value === value)))
  );
}

/** Whether stored values may have to change. */
export function convertsValues({ before, after }: FieldChange): boolean {
  if (!before || !after) return Boolean(before) || after?.default !== undefined || after?.type === "auto_number";
  return (
    before.type !== after.type ||
    before.collection !== after.collection ||
    (before.translatable && !after.translatable) ||
    narrowsOptions(before, after) ||
    (after.required && !before.required && after.default !== undefined)
  );
}

/** Brings a record's values from one list of fields to the next. Plans and conversions share it, so they agree. */
export function carryValues(
  previous: Field[],
  fields: Field[],
  formatting: Formatting,
): (values: StoredValues) => Carried {
  const changes = diffFields({ fields: previous }, { fields }).filter(convertsValues);
  return (old) => {
    const carried: Carried = { values: { ...old }, changed: [], lost: [] };
    for (const { before, after } of changes) {
      const { id } = (after ?? before) as Field;
      const stored = old[id];
      let value: FieldValue | null = null;
      if (stored === undefined) {
        if (after && (!before || (after.required && !before.required)))
          value = (after.default as FieldValue | undefined) ?? null;
      } else {
        const conversion =
          before && after ? convertValue(stored, before, after, formatting) : { value: null, exact: false };
        value = conversion.value;
        if (!conversion.exact) carried.lost.push(id);
      }
      if (sameValue(stored, value)) continue;
      carried.changed.push(id);
      if (value === null) delete carried.values[id];
      else carried.values[id] = value;
    }
    return carried;
  };
}
