import type { Field } from "./field";
import { fieldTypes } from "./field-types";
import { accept, type Checked, type FieldValue, type Formatting, refuse } from "./types/definition";
import { wallClock } from "./types/time";

export function isBlank(input: unknown): boolean {
  return input == null || (typeof input === "string" && input.trim() === "");
}

/** Equality of JSON values, whatever the order of their keys: jsonb does not keep it. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return (a ?? null) === (b ?? null);
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  if (Array.isArray(a) && a.length !== (b as unknown[]).length) return false;
  const [left, right] = [new Map(Object.entries(a)), new Map(Object.entries(b))];
  return [...new Set([...left.keys(), ...right.keys()])].every(
    (key) =>
      (left.get(key) === undefined) === (right.get(key) === undefined) && sameValue(left.get(key), right.get(key)),
  );
}

/** The one rule for forms, REST and imports: gives the stored form, or null for a blank. */
export function checkValue(field: Field, input: unknown, formatting: Formatting): Checked<FieldValue | null> {
  const checked = isBlank(input) ? accept("") : fieldTypes[field.type].parse(input, field, formatting);
  if (!checked.ok || checked.value !== "") return checked;
  return field.required && field.type !== "auto_number" ? refuse("core.validation.required") : accept(null);
}

/** The field without the rules that bind only new input. */
export function withoutRules(field: Field): Field {
  const { min: _min, max: _max, min_length: _shortest, max_length: _longest, pattern: _pattern, ...rest } = field;
  return { ...rest, required: false };
}

/** With `formatting.locale`, text for a reader. Without it, the exact text that `checkValue` reads back. */
export function formatValue(field: Field, value: unknown, formatting: Formatting): string {
  if (value == null) return "";
  const { display, toText } = fieldTypes[field.type];
  const { locale } = formatting;
  return locale && display
    ? display(value as FieldValue, field, { ...formatting, locale })
    : toText(value as FieldValue, field, formatting);
}

/** `value` is null when nothing could be kept. It is `exact` when nothing was lost. */
export interface Conversion {
  value: FieldValue | null;
  exact: boolean;
}

function isReference({ type }: Field): boolean {
  return type === "image" || type === "relation";
}

function carry(value: FieldValue, from: Field, to: Field, formatting: Formatting): FieldValue | null {
  const parse = (input: unknown): FieldValue | null => {
    const checked = checkValue(withoutRules(to), input, formatting);
    return checked.ok ? checked.value : null;
  };
  // Blocks may hold images, whose use is recorded only when a record is saved.
  if (to.type === "blocks") return from.type === "blocks" ? value : null;
  if (isReference(from) || isReference(to))
    return from.type === to.type && from.collection === to.collection ? value : null;
  if (from.type === "datetime" && to.type === "date")
    return parse(wallClock(value as string, formatting.time_zone).slice(0, 10));
  if (from.type === "multi_select" && to.type === from.type)
    return parse((value as string[]).filter((each) => parse([each])));
  if (from.type === "multi_select" && to.type === "select") return parse((value as string[])[0]);
  if (from.type === "select" && to.type === "multi_select") return parse([value]);
  if (to.type === "json" || (from.translatable && to.translatable)) return parse(value);
  return parse(fieldTypes[from.type].toText(value, from, formatting));
}

/** A stored value under a changed field. It is exact only if converting it back gives the same value. */
export function convertValue(value: FieldValue, from: Field, to: Field, formatting: Formatting): Conversion {
  const converted = carry(value, from, to, formatting);
  if (converted === null) return { value: null, exact: false };
  return {
    value: converted,
    exact: sameValue(converted, value) || sameValue(carry(converted, to, from, formatting), value),
  };
}
