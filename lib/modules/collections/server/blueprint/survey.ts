import type { Context } from "@/lib/platform/context";
import {
  type Field,
  type FieldChange,
  type FieldValue,
  formatValue,
  isPrivate,
  type PlanStep,
  STAND_IN,
} from "../../schema";
import { titleMaker } from "../privacy/present";
import type { StoredCollection } from "../storage/collections";
import { keyOf } from "../storage/keys";
import { scanRecords } from "../storage/records";
import { carryValues, convertsValues } from "./carry-values";

const MOST_EXAMPLES = 50;
const MAX_EXAMPLE_LENGTH = 200;

/** What one field's change would do to the records. */
export interface Finding extends Pick<PlanStep, "touched" | "lost" | "examples"> {
  change: FieldChange;
  blanks: number;
  duplicates: number;
  /** For a field that becomes an auto-number: where its numbering goes on from. */
  highest: number;
}

function checksDuplicates(change: FieldChange): boolean {
  return Boolean(change.after?.unique) && (convertsValues(change) || change.properties.includes("unique"));
}

function checksBlanks({ before, after }: FieldChange): boolean {
  return Boolean(after?.required && !before?.required);
}

/** Tries the change on every record, the trash included, without writing. */
export async function survey(
  context: Context,
  collection: StoredCollection,
  fields: Field[],
  changes: FieldChange[],
): Promise<{ findings: Finding[]; touched: number }> {
  const { workspace } = context;
  const findings = changes.map((change): Finding => ({
    change,
    touched: 0,
    lost: 0,
    blanks: 0,
    duplicates: 0,
    highest: 0,
    examples: [],
  }));
  const watched = findings
    .filter(({ change }) => convertsValues(change) || checksDuplicates(change) || checksBlanks(change))
    .map((finding) => ({ finding, seen: checksDuplicates(finding.change) ? new Set<string>() : null }));
  const carry = carryValues(collection.fields, fields, workspace);
  const titleOf = titleMaker(context, collection);
  let touched = 0;

  const show = ({ before }: FieldChange, field: Field | undefined, value: FieldValue | undefined): string => {
    if (!field || value === undefined || field.type === "image" || field.type === "relation") return "";
    return before && isPrivate(before)
      ? STAND_IN
      : formatValue(field, value, workspace).slice(0, MAX_EXAMPLE_LENGTH).toWellFormed();
  };

  let records = watched.length ? await scanRecords(context, collection, "") : [];
  for (; records.length; records = await scanRecords(context, collection, records.at(-1)?.id ?? "")) {
    for (const record of records) {
      const { values, changed, lost } = carry(record.values);
      let isTouched = false;
      for (const { finding, seen } of watched) {
        const { change } = finding;
        const { before, after } = change;
        const { id } = (after ?? before) as Field;
        const value = values[id];
        const key = seen && after && value !== undefined && !record.deleted_at ? keyOf(after, value, workspace) : null;
        const repeats = key !== null && seen?.has(key);
        if (key !== null) seen?.add(key);
        const numbered = after?.type === "auto_number";
        if (numbered && value !== undefined) finding.highest = Math.max(finding.highest, value as number);
        if (changed.includes(id) || (numbered && value === undefined)) {
          finding.touched++;
          isTouched = true;
        }
        if (lost.includes(id)) finding.lost++;
        if (repeats) finding.duplicates++;
        if (value === undefined && !numbered && !record.deleted_at && checksBlanks(change)) finding.blanks++;
        if ((repeats || lost.includes(id)) && finding.examples.length < MOST_EXAMPLES) {
          const texts = { value: show(change, before, record.values[id]), becomes: show(change, after, value) };
          finding.examples.push({ record_id: record.id, title: titleOf(record.values), ...texts });
        }
      }
      if (isTouched) touched++;
    }
  }
  return { findings, touched };
}
