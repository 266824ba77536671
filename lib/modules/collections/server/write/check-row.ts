import type { FieldProblems } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { checkValue, type Field, type FieldValue, findField, isPrivate, isSynced, sameValue } from "../../schema";
import { mayReveal } from "../privacy/access";
import { isMask, maskValue } from "../privacy/conceal";
import type { StoredCollection } from "../storage/collections";
import type { StoredRecord } from "../storage/records";

export interface CheckedRow {
  /** The stored form of each value to set; null clears it. */
  values: Map<Field, FieldValue | null>;
  /** Both by field key. */
  problems: FieldProblems;
  warnings: FieldProblems;
}

/** Whether saying "that is what it already holds" would tell the actor nothing new. */
export function mayCompare(
  { actor }: Context,
  collection: StoredCollection,
  field: Field,
  record: StoredRecord,
): boolean {
  return mayReveal(actor, field, collection.privacy_settings, record);
}

/** Applies each field's own rules to one row's input. Without a record, missing fields take their defaults. */
export function checkRow(
  context: Context,
  collection: StoredCollection,
  input: Record<string, unknown>,
  record?: StoredRecord,
  { keepTranslations = false, syncing = false } = {},
): CheckedRow {
  const { workspace } = context;
  const { fields, privacy_settings: settings } = collection;
  const row: CheckedRow = { values: new Map(), problems: {}, warnings: {} };
  let known = 0;

  for (const field of fields) {
    const name = Object.hasOwn(input, field.key) ? field.key : field.id;
    let given = input[name];
    if (name in input) known++;
    const stored = record?.values[field.id];
    if (
      isMask(field, given, settings) ||
      (isPrivate(field) && stored !== undefined && given === maskValue(field, stored, settings, workspace))
    ) {
      row.warnings[field.key] = [msg("collections.value.mask_skipped")];
      given = undefined;
    }
    const readOnly = !syncing && isSynced(collection, field);
    if ((record || readOnly) && given === undefined) continue;
    if (keepTranslations && field.translatable && stored !== undefined && given && typeof given === "object") {
      given = {
        ...(typeof stored === "string" ? { [workspace.locales[0] ?? ""]: stored } : (stored as object)),
        ...given,
      };
    }
    // A form sends every field back, and a rule made since must not refuse one that nobody touched.
    if (record && stored !== undefined && sameValue(given, stored) && mayCompare(context, collection, field, record)) {
      row.values.set(field, stored);
      continue;
    }
    // Neither a person nor a source is held to a required field that only the other can fill.
    const rules = readOnly || (syncing && given === undefined) ? { ...field, required: false } : field;
    const checked = checkValue(rules, given === undefined ? field.default : given, workspace);
    if (readOnly) {
      const comparable = !record || stored === undefined || mayCompare(context, collection, field, record);
      if (!(checked.ok && comparable && sameValue(checked.value, stored)))
        row.problems[field.key] = [msg("collections.value.synced")];
      continue;
    }
    if (!checked.ok) row.problems[field.key] = [checked.problem];
    else if (!record || field.type !== "auto_number") row.values.set(field, checked.value);
    else if (checked.value !== null && (checked.value !== stored || !mayCompare(context, collection, field, record))) {
      row.problems[field.key] = [msg("collections.value.numbered")];
    }
  }

  if (known < Object.keys(input).length) {
    const keys = fields.map(({ key }) => key);
    const unknown = Object.keys(input).filter((key) => !findField(collection, key));
    const complaints = unknown.map((field) => [
      field,
      [msg("collections.value.unknown_field", { field, fields: keys.join(", ") })],
    ]);
    row.problems = { ...Object.fromEntries(complaints), ...row.problems };
  }
  return row;
}
