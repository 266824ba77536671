import { setImmediate } from "node:timers/promises";
import type { Context } from "@/lib/platform/context";
import { assertWithinQuota } from "@/lib/platform/quotas";
import type { FieldValue, RecordAction } from "../../schema";
import type { StoredCollection } from "./collections";
import { retrackImages, trackImages } from "./images";
import { searchText, type StoredValues } from "./keys";
import { indexValues, reindexValues } from "./value-index";

export interface NewRecord {
  id: string;
  values: StoredValues;
}

export interface Edit extends NewRecord {
  /** The version that it makes. */
  version: number;
  /** What the changed fields held, by field id. */
  before: Record<string, FieldValue | null>;
}

function withSearch({ workspace }: Context, { fields }: StoredCollection, records: NewRecord[]): string {
  return JSON.stringify(records.map((record) => ({ ...record, search: searchText(fields, record.values, workspace) })));
}

export async function insertRecords(
  context: Context,
  collection: StoredCollection,
  records: NewRecord[],
  source?: string,
): Promise<void> {
  if (!records.length) return;
  const { db, actor, workspace } = context;
  const inserting = db.$executeRaw`
    INSERT INTO records (id, workspace_id, collection_id, "values", search, creator_id, creator_name, source_id)
    SELECT id, ${workspace.id}, ${collection.id}, "values", search, ${actor.id}, ${actor.name}, ${source ?? null}
    FROM jsonb_to_recordset(${withSearch(context, collection, records)}::jsonb) AS given (id text, "values" jsonb, search text)`;
  // After a turn of the event loop the rows are on their way, so their keys are worked out while PostgreSQL writes.
  await Promise.all([inserting, setImmediate().then(() => indexValues(context, collection.fields, records))]);
  await trackImages(context, collection, collection.fields, records);
  await db.$executeRaw`
    UPDATE collections SET record_count = record_count + ${records.length}, counters = ${JSON.stringify(collection.counters)}::jsonb
    WHERE id = ${collection.id}`;
  await assertWithinQuota(context, "records");
}

/** Edits of one record come in order, and the last one's values stand. */
export async function saveEdits(
  context: Context,
  collection: StoredCollection,
  edits: Edit[],
  { action = "updated", source }: { action?: RecordAction; source?: string },
): Promise<void> {
  if (!edits.length) return;
  const { db, actor } = context;
  const latest = [...new Map(edits.map(({ id, values, version }) => [id, { id, values, version }])).values()];
  const steps = JSON.stringify(edits.map(({ id, version, before }) => ({ id, version, before })));
  await db.$executeRaw`
    UPDATE records SET "values" = given."values", search = given.search, version = given.version, updated_at = now()
    FROM jsonb_to_recordset(${withSearch(context, collection, latest)}::jsonb) AS given (id text, "values" jsonb, search text, version int)
    WHERE records.id = given.id`;
  await db.$executeRaw`
    INSERT INTO record_edits (record_id, version, before, action, revision, actor_name, source_id)
    SELECT id, version, before, ${action}, ${collection.revision}, ${actor.name}, ${source ?? null}
    FROM jsonb_to_recordset(${steps}::jsonb) AS given (id text, version int, before jsonb)`;
  const changed = collection.fields.filter((field) => edits.some(({ before }) => field.id in before));
  await reindexValues(context, changed, latest);
  await retrackImages(context, collection, changed, latest);
}
