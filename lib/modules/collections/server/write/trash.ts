import { AppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { eraseFiles, removeFileUses } from "@/lib/modules/files/server";
import { eraseEventsOf } from "@/lib/modules/webhooks/server";
import type { Context } from "@/lib/platform/context";
import { titleMaker } from "../privacy/present";
import { nameOf, type StoredCollection } from "../storage/collections";
import { keyOf } from "../storage/keys";
import { holdsImages } from "../storage/images";
import { fetchRecords, inChunks, type StoredRecord } from "../storage/records";
import { findHolders, reindexValues } from "../storage/value-index";
import { erasers } from "./erasure";

async function recount({ db }: Context, { id }: StoredCollection, live: number, trashed: number): Promise<void> {
  await db.collection.update({
    where: { id },
    data: { record_count: { increment: live }, trash_count: { increment: trashed } },
  });
}

/** A unique value may have been given to another record while this one was in the trash. */
async function assertNoClash(context: Context, collection: StoredCollection, records: StoredRecord[]): Promise<void> {
  for (const field of collection.fields.filter(({ unique }) => unique)) {
    const keyed = records.flatMap(({ values }) => {
      const value = values[field.id];
      return value === undefined ? [] : [{ values, key: keyOf(field, value, context.workspace) }];
    });
    const holders = await findHolders(
      context,
      field,
      keyed.map(({ key }) => key),
      1,
    );
    for (const { values, key } of keyed) {
      if (holders.has(key)) {
        const label = nameOf(context, field);
        const problem = translate(msg("collections.value.duplicate", { field: label }), context.actor.locale);
        const title = titleMaker(context, collection)(values);
        throw new AppError("conflict", msg("collections.errors.in_record", { title, field: label, problem }));
      }
      holders.set(key, []);
    }
  }
}

/** Moves records into the trash or out of it, and returns the ids of those that moved. The collection must be locked. */
export async function setTrashed(
  context: Context,
  collection: StoredCollection,
  ids: string[],
  trashed: boolean,
): Promise<string[]> {
  const moved: string[] = [];
  const deleted_at = trashed ? new Date() : null;
  for (const chunk of inChunks(ids)) {
    const records = (await fetchRecords(context, collection, chunk)).filter(
      (record) => Boolean(record.deleted_at) !== trashed,
    );
    if (!trashed) await assertNoClash(context, collection, records);
    const moving = records.map(({ id }) => id);
    await context.db.$executeRaw`UPDATE records SET deleted_at = ${deleted_at} WHERE id = ANY(${moving}::text[])`;
    await reindexValues(
      context,
      collection.fields,
      records.map((record) => ({ ...record, deleted_at })),
    );
    moved.push(...moving);
  }
  const change = trashed ? moved.length : -moved.length;
  await recount(context, collection, -change, change);
  return moved;
}

/** Deletes records for good, with their history, their webhook payloads and the images that nothing else uses. */
export async function eraseStored(context: Context, collection: StoredCollection, ids: string[]): Promise<string[]> {
  const erased: { id: string; trashed: boolean }[] = [];
  const images = collection.fields.filter(holdsImages);
  for (const chunk of inChunks(ids)) {
    for (const erase of erasers().values()) await erase(context, collection, chunk);
    const replaced = await context.db.$queryRaw<{ id: string }[]>`
      SELECT before ->> slot AS id FROM record_edits, unnest(${images.map(({ id }) => id)}::text[]) slot
      WHERE record_id = ANY(${chunk}::text[]) AND before ->> slot IS NOT NULL`;
    const rows = await context.db.$queryRaw<typeof erased>`
      DELETE FROM records WHERE id = ANY(${chunk}::text[]) AND collection_id || '' = ${collection.id}
      RETURNING id, deleted_at IS NOT NULL AS trashed`;
    const ownerIds = rows.map(({ id }) => id);
    const files = replaced.map(({ id }) => id);
    for (const field of images) files.push(...(await removeFileUses(context, { ownerIds, slot: field.id })));
    if (files.length) await eraseFiles(context, files);
    await eraseEventsOf(context, ownerIds);
    erased.push(...rows);
  }
  const trashed = erased.filter((record) => record.trashed).length;
  await recount(context, collection, trashed - erased.length, -trashed);
  return erased.map(({ id }) => id);
}
