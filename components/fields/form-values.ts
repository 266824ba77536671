import { type Field, sameValue, type ShownValues } from "@/lib/modules/collections/schema";
import { own } from "./own";

export type FormValues = Record<string, unknown>;

/** The form library refuses a few names, for which the server takes the field's id just as well. */
export function formKey({ id, key }: Field): string {
  return key === "prototype" || key in Object.prototype ? id : key;
}

/** A form's first values: the record's, or for a new one the defaults. A concealed field starts undefined. */
export function formValues(fields: Field[], shown?: ShownValues): FormValues {
  const valueOf = ({ key, default: preset }: Field): unknown =>
    own(shown?.concealed, key) ? undefined : ((shown ? own(shown.values, key) : preset) ?? null);
  return Object.fromEntries(fields.map((field) => [formKey(field), valueOf(field)]));
}

/** Only these are sent, so that a rule added later does not refuse a value that nobody touched. */
export function changedValues(before: FormValues, after: FormValues): FormValues {
  const changed = Object.entries(after).filter(
    ([key, value]) => value !== undefined && (own(before, key) === undefined || !sameValue(before[key], value)),
  );
  return Object.fromEntries(changed);
}
