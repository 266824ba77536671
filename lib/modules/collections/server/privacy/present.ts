import { msg, translate } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { type CollectionRecord, type Field, formatValue, isPrivate, titleField } from "../../schema";
import { findCollection, formattingFor, loadCollection, nameOf, type StoredCollection } from "../storage/collections";
import type { StoredValues } from "../storage/keys";
import { fetchRecords, type StoredRecord } from "../storage/records";
import { conceal, type Purpose, showsRealValue } from "./conceal";

export interface ReadOptions {
  privacy?: Purpose;
  /** Ids or keys, of this collection's fields and of related ones'. Others are left out, and so are not logged. */
  fields?: string[];
  /** Whether to fill `related`, under the same privacy. */
  related?: boolean;
}

export interface ReadRecord extends CollectionRecord {
  /** The record that each relation points at, by field key. */
  related: Record<string, CollectionRecord>;
}

const MAX_TITLE_LENGTH = 200;

/** Names records by a field that is not private. */
export function titleMaker(
  context: Context,
  collection: StoredCollection,
  preferred?: string,
): (values: StoredValues) => string {
  const field = titleField(collection, preferred);
  const formatting = formattingFor(context);
  const untitled = translate(msg("collections.untitled"), context.actor.locale);
  return (values) =>
    (field && formatValue(field, values[field.id], formatting).slice(0, MAX_TITLE_LENGTH).toWellFormed()) || untitled;
}

/** The titles of the records that a relation points at, by id. */
export async function relationTitles(context: Context, field: Field, ids: string[]): Promise<Map<string, string>> {
  const target = await loadCollection(context, field.collection ?? "");
  const titleOf = titleMaker(context, target, field.title_field);
  return new Map((await fetchRecords(context, target, ids)).map(({ id, values }) => [id, titleOf(values)]));
}

async function fillRelation(context: Context, field: Field, shown: ReadRecord[], options: ReadOptions): Promise<void> {
  const linking = shown.filter(
    ({ values, concealed }) => values[field.key] !== null && !Object.hasOwn(concealed, field.key),
  );
  const target = linking.length ? await findCollection(context, field.collection ?? "") : null;
  if (!target) return;
  const stored = await fetchRecords(
    context,
    target,
    linking.map(({ values }) => values[field.key] as string),
  );
  const titleOf = titleMaker(context, target, field.title_field);
  const titles = new Map(stored.map(({ id, values }) => [id, titleOf(values)]));
  const presented = options.related ? await present(context, target, stored, { ...options, related: false }) : [];
  const related = new Map(presented.map((record) => [record.id, record]));
  for (const record of linking) {
    const id = record.values[field.key] as string;
    const [title, other] = [titles.get(id), related.get(id)];
    // A link to an erased record reads as a blank.
    if (title === undefined) record.values[field.key] = null;
    else record.labels[field.key] = title;
    if (other) record.related[field.key] = other;
  }
}

/** The one place where stored values become something that a person or a program is given. */
export async function present(
  context: Context,
  collection: StoredCollection,
  records: StoredRecord[],
  options: ReadOptions = {},
): Promise<ReadRecord[]> {
  const { actor } = context;
  const { privacy: purpose = "screen", fields: wanted } = options;
  const fields = collection.fields.filter(({ id, key }) => !wanted || wanted.includes(id) || wanted.includes(key));
  const titleOf = titleMaker(context, collection);
  const [disclosedFields, disclosedRecords] = [new Set<string>(), new Set<string>()];

  const shown = records.map((record) => {
    const result: ReadRecord = {
      id: record.id,
      title: titleOf(record.values),
      values: {},
      concealed: {},
      labels: {},
      related: {},
      version: record.version,
      created_at: record.created_at.toISOString(),
      updated_at: record.updated_at.toISOString(),
      deleted_at: record.deleted_at?.toISOString() ?? null,
    };
    for (const field of fields) {
      const value = record.values[field.id] ?? null;
      if (showsRealValue(actor, field, collection.privacy_settings, record, purpose)) {
        result.values[field.key] = value;
        if (value === null || !isPrivate(field)) continue;
        disclosedFields.add(field.key);
        disclosedRecords.add(record.id);
      } else {
        const { text, concealment } = conceal(actor, field, collection.privacy_settings, record, purpose);
        result.values[field.key] = text;
        result.concealed[field.key] = concealment;
      }
    }
    return result;
  });

  for (const field of fields) if (field.type === "relation") await fillRelation(context, field, shown, options);
  if ((purpose === "print" || purpose === "email" || purpose === "export") && disclosedRecords.size) {
    const after = { fields: [...disclosedFields], count: disclosedRecords.size, record_ids: [...disclosedRecords] };
    context.audit({
      action: `private_values.${purpose}`,
      target_id: collection.id,
      label: nameOf(context, collection),
      after,
    });
  }
  return shown;
}
