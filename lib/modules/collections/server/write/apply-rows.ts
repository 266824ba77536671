import type { FieldProblems } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { type Message, msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { type Field, type FieldValue, type RecordAction, sameValue } from "../../schema";
import { mayReveal } from "../privacy/access";
import { hideFileNames } from "../privacy/file-names";
import { nameOf, type StoredCollection } from "../storage/collections";
import { keyOf, type StoredValues } from "../storage/keys";
import { fetchRecords, type StoredRecord } from "../storage/records";
import { type Edit, insertRecords, type NewRecord, saveEdits } from "../storage/save";
import { findHolders } from "../storage/value-index";
import { type CheckedRow, checkRow, mayCompare } from "./check-row";
import { refusedReferences } from "./references";
import { type BlocksJudge, blocksJudge } from "./refused-blocks";

export interface WriteRow {
  /** The record to update, of which only the given fields change. Without it, a record is created. */
  id?: string;
  /** By field key or id, as REST takes them. */
  values: Record<string, unknown>;
}

export interface WriteOptions {
  /** An import's id, for `undoWrites`. */
  source?: string;
  /** Gives the results without writing. */
  dryRun?: boolean;
  action?: RecordAction;
  /** Creates a record under an id that has none, as custom fields do with their owner's. */
  upsert?: boolean;
  /** A translatable field keeps the languages that its value does not name. */
  keepTranslations?: boolean;
  /** For a remote source, which alone may write synced fields, and whose private values are compared like any other. */
  syncing?: boolean;
}

export interface WriteResult {
  status: "created" | "updated" | "unchanged" | "rejected";
  id?: string;
  /** The keys of the fields that changed. */
  changed: string[];
  /** All three by field key. A problem with the whole row is under "". */
  problems: FieldProblems;
  warnings: FieldProblems;
  /** The record that already holds a unique value, which may be an earlier row's. Left out if that would tell a secret. */
  clashes: Record<string, string>;
}

/** What the database says about the rows' values, kept true as rows are accepted. */
interface Facts {
  holders: Map<Field, Map<string, string[]>>;
  refusals: Map<Field, Map<string, Message | undefined>>;
  judges: Map<Field, BlocksJudge>;
}

async function gatherFacts(context: Context, collection: StoredCollection, rows: CheckedRow[]): Promise<Facts> {
  const facts: Facts = { holders: new Map(), refusals: new Map(), judges: new Map() };
  for (const field of collection.fields) {
    const isReference = field.type === "image" || field.type === "relation";
    if (!field.unique && !isReference && field.type !== "blocks") continue;
    const values = rows.map((row) => row.values.get(field)).filter((value) => value != null);
    if (field.type === "blocks") facts.judges.set(field, await blocksJudge(context, field, values));
    if (isReference) facts.refusals.set(field, await refusedReferences(context, collection, field, values as string[]));
    if (!field.unique) continue;
    const keys = values.map((value) => keyOf(field, value, context.workspace));
    facts.holders.set(field, await findHolders(context, field, keys, 1));
  }
  return facts;
}

/** Checks and saves one chunk, in order, so that each row sees the ones before it. The collection must be locked. */
export async function applyRows(
  context: Context,
  collection: StoredCollection,
  rows: WriteRow[],
  options: WriteOptions = {},
): Promise<WriteResult[]> {
  const { actor, workspace } = context;
  const stored = await fetchRecords(
    context,
    collection,
    rows.flatMap(({ id }) => id ?? []),
  );
  const records = new Map(stored.filter((record) => !record.deleted_at).map((record) => [record.id, record]));
  const checked = rows.map(({ id, values }) => checkRow(context, collection, values, records.get(id ?? ""), options));
  const { holders, refusals, judges } = await gatherFacts(context, collection, checked);
  const [created, edits]: [NewRecord[], Edit[]] = [[], []];

  function judge(field: Field, value: FieldValue | null, record: StoredRecord | undefined, result: WriteResult): void {
    const refusal = refusals.get(field)?.get(value as string) ?? judges.get(field)?.(value, record?.values[field.id]);
    if (refusal) result.problems[field.key] = [refusal];
    if (value === null) return;
    const holder = holders.get(field)?.get(keyOf(field, value, workspace))?.[0];
    if (holder === undefined || holder === record?.id) return;
    result.problems[field.key] = [msg("collections.value.duplicate", { field: nameOf(context, field) })];
    if (mayReveal(actor, field, collection.privacy_settings)) result.clashes[field.key] = holder;
  }

  function set(id: string, values: StoredValues, field: Field, given: FieldValue | null): void {
    let value = given;
    if (field.type === "auto_number") {
      const last = collection.counters[field.id] ?? 0;
      value ??= last + 1;
      collection.counters[field.id] = Math.max(last, value as number);
    }
    const old = values[field.id];
    if (old !== undefined) holders.get(field)?.delete(keyOf(field, old, workspace));
    if (value === null) return void delete values[field.id];
    holders.get(field)?.set(keyOf(field, value, workspace), [id]);
    values[field.id] = value;
  }

  const results = checked.map(({ values: given, problems, warnings }, index) => {
    const wanted = rows[index]?.id;
    const record = records.get(wanted ?? "");
    const result: WriteResult = { status: "rejected", id: record?.id, changed: [], problems, warnings, clashes: {} };
    if (wanted !== undefined && !record && !options.upsert)
      return { ...result, problems: { "": [msg("collections.errors.record_not_found")] } };

    const changes = [...given].filter(
      ([field, value]) =>
        !record ||
        !sameValue(value, record.values[field.id]) ||
        (value !== null && !options.syncing && !mayCompare(context, collection, field, record)),
    );
    for (const [field, value] of changes) judge(field, value, record, result);
    if (Object.keys(problems).length) return result;
    if (record && !changes.length) return { ...result, status: "unchanged" as const };

    const id = wanted ?? newId("rec");
    const values = { ...record?.values };
    for (const [field, value] of changes) set(id, values, field, value);
    if (record) {
      const before = Object.fromEntries(changes.map(([field]) => [field.id, record.values[field.id] ?? null]));
      records.set(id, { ...record, values, version: record.version + 1 });
      edits.push({ id, values, version: record.version + 1, before });
    } else {
      created.push({ id, values });
    }
    return {
      ...result,
      status: record ? ("updated" as const) : ("created" as const),
      id,
      changed: changes.map(([field]) => field.key),
    };
  });

  if (options.dryRun) return results;
  await saveEdits(context, collection, edits, options);
  await insertRecords(context, collection, created, options.source);
  // Whether a file kept its name must not confirm a guess at a value that the actor may not see.
  await hideFileNames(context, collection, created, () => true);
  const supplied = (field: Field, { before }: Edit): boolean =>
    field.id in before && !options.action && !field.translatable;
  await hideFileNames(
    context,
    collection,
    edits,
    (field, edit) => supplied(field, edit) || mayReveal(actor, field, collection.privacy_settings),
  );
  return results;
}
