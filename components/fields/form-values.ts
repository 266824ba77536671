import { type Field, sameValue, type ShownValues } from "@/lib/modules/collections/schema";
import { own } from "./own";

export type FormValues = Record<string, unknown>;

/** The form library refuses a few names, for which the server takes the field's id just as well. */
export function formKey({ id, key }: Field): string {
  return key === "prototype" || key in Object.prototype ? id : key;
}

/** What a form starts with: the record's values, or for a new one the defaults. Concealed fields are left out. */
export function formValues(fields: Field[], shown?: ShownValues): FormValues {
  const known = fields.filter((field) => !own(shown?.concealed, field.key));
  return Object.fromEntries(
    known.map((field) => [formKey(field), (shown ? own(shown.values, field.key) : field.default) ?? null]),
  );
}

/** Only these are sent, so that a rule added later does not refuse a value that nobody touched. */
export function changedValues(before: FormValues, after: FormValues): FormValues {
  const changed = Object.entries(after).filter(
    ([key, value]) => value !== undefined && (own(before, key) === undefined || !sameValue(before[key], value)),
  );
  return Object.fromEntries(changed);
}
