import { authorise, type Context } from "@/lib/platform/context";
import { collectionPermissions } from "../manifest";
import { lockCollection, type StoredCollection } from "./storage/collections";
import { fetchEdits, type StoredEdit } from "./storage/edits";
import { CHUNK_SIZE, fetchRecords } from "./storage/records";
import { applyRows, type WriteRow } from "./write/apply-rows";
import { setTrashed } from "./write/trash";

export interface Undone {
  /** Records that the source made, now in the trash. */
  trashed: number;
  /** Records that it changed and that have their earlier values back. */
  restored: number;
  /** Records where a later edit stands, or whose earlier values no longer fit. */
  kept: number;
  done: boolean;
}

/** The earlier values of the fields that the source changed, except where someone has changed them since. */
function reversal(
  { fields }: StoredCollection,
  id: string,
  newestFirst: StoredEdit[],
  source: string,
): WriteRow & { partial: boolean } {
  const row: WriteRow & { partial: boolean } = { id, values: {}, partial: false };
  const editedSince = new Set<string>();
  for (const { before, source_id } of newestFirst) {
    for (const field of fields.filter((each) => each.id in before)) {
      if (source_id !== source) editedSince.add(field.id);
      else if (editedSince.has(field.id)) row.partial = true;
      else row.values[field.key] = before[field.id];
    }
  }
  return row;
}

/** Undoes up to `limit` records' worth of what `writeRecords` did under that source. Call it until `done`. */
export async function undoWrites(context: Context, key: string, source: string, limit = CHUNK_SIZE): Promise<Undone> {
  const { actor, db } = context;
  authorise(actor, collectionPermissions.write);
  const collection = await lockCollection(context, key);

  // What it made goes first, since those records may hold unique values that the others need back.
  const made = await db.$queryRaw<{ id: string }[]>`
    UPDATE records SET source_id = NULL WHERE id = ANY(ARRAY(SELECT id FROM records WHERE source_id = ${source} LIMIT ${limit}))
    RETURNING id`;
  if (made.length) {
    authorise(actor, collectionPermissions.delete);
    const ids = made.map(({ id }) => id);
    await db.$executeRaw`UPDATE record_edits SET source_id = NULL WHERE record_id = ANY(${ids}::text[]) AND source_id = ${source}`;
    return { trashed: (await setTrashed(context, collection, ids, true)).length, restored: 0, kept: 0, done: false };
  }

  const changed = await db.$queryRaw<
    { record_id: string }[]
  >`SELECT record_id FROM record_edits WHERE source_id = ${source} LIMIT ${limit}`;
  const histories = new Map(changed.map(({ record_id }): [string, StoredEdit[]] => [record_id, []]));
  const ids = [...histories.keys()];
  for (const edit of await fetchEdits(context, collection, ids)) histories.get(edit.record_id)?.push(edit);
  const rows = [...histories].map(([id, edits]) => reversal(collection, id, edits, source));
  const results = await applyRows(context, collection, rows, { action: "restored" });
  await db.$executeRaw`UPDATE record_edits SET source_id = NULL WHERE record_id = ANY(${ids}::text[]) AND source_id = ${source}`;
  const kept = results.filter(({ status }, index) => status === "rejected" || rows[index]?.partial).length;
  return { trashed: 0, restored: rows.length - kept, kept, done: changed.length < limit };
}

/**
 * Gives each field that still holds `value` the one that it replaced, or a blank. The comparison is made here, on the
 * stored values, so that it also works for someone who may fill a private field but not read it.
 */
export async function takeBackValues(
  context: Context,
  key: string,
  written: { id: string; field_id: string; value: string }[],
  source: string,
): Promise<void> {
  authorise(context.actor, collectionPermissions.write);
  const collection = await lockCollection(context, key);
  const ids = written.map(({ id }) => id);
  const records = new Map((await fetchRecords(context, collection, ids)).map(({ id, values }) => [id, values]));
  const edits = await fetchEdits(context, collection, ids);
  const rows = written
    .filter(({ id, field_id, value }) => records.get(id)?.[field_id] === value)
    .map(({ id, field_id }) => {
      const latest = edits.find(({ record_id, before }) => record_id === id && field_id in before);
      return { id, values: { [field_id]: latest?.before[field_id] ?? null } };
    });
  await applyRows(context, collection, rows, { source });
}
