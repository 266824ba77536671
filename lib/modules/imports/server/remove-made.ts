import { isAppError } from "@/lib/core/errors";
import type { Field } from "@/lib/modules/collections/schema";
import {
  deleteCollection,
  loadCollection,
  type StoredCollection,
  summariseRecords,
  updateCollection,
} from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import type { Import } from "@/lib/platform/db";
import { type Plan, planSchema } from "./plan/plan";
import { storable } from "./write/record-batch";

type Made = NonNullable<Plan["made"]>;

/** A refusal, such as for a relation that points here or a private field, leaves things as they are. */
function unlessRefused(work: Promise<unknown>): Promise<boolean> {
  return work.then(
    (result) => result !== false,
    (error: unknown) => (isAppError(error) ? false : Promise.reject(error)),
  );
}

async function removeCollection(context: Context, collection: StoredCollection, row: Import): Promise<boolean> {
  const onlyTheImports = !collection.record_count && collection.trash_count <= row.undo_trashed;
  if (!onlyTheImports || collection.synced_fields?.length) return false;
  return unlessRefused(deleteCollection.within(context, { key: collection.key, consent: true }));
}

/** Gives the ids of the fields that stay. */
async function removeFields(
  context: Context,
  { key, fields, synced_fields }: StoredCollection,
  ids: string[],
): Promise<string[]> {
  const unused: Field[] = [];
  const made = fields.filter(({ id }) => ids.includes(id));
  for (const field of made.filter(({ id }) => !synced_fields?.includes(id))) {
    const summary = summariseRecords.within(context, { key, columns: [field.id] });
    if (await unlessRefused(summary.then((found) => found.fields[field.key]?.count === 0))) unused.push(field);
  }
  const change = { key, consent: true, fields: fields.filter((field) => !unused.includes(field)) };
  const removed = unused.length > 0 && (await unlessRefused(updateCollection.within(context, change)));
  return made.filter((field) => !removed || !unused.includes(field)).map(({ id }) => id);
}

/** After an undo, removes the collection or the fields that the import made, unless other data has been put in them. */
export async function removeMade(context: Context, row: Import): Promise<void> {
  const plan = planSchema.parse(row.plan);
  if (!plan.made) return;
  const collection = await loadCollection(context, row.collection_id ?? "");
  const made: Made = plan.made.collection
    ? { collection: !(await removeCollection(context, collection, row)), field_ids: [] }
    : { collection: false, field_ids: await removeFields(context, collection, plan.made.field_ids) };
  const removal = made.collection || made.field_ids.length ? "kept" : plan.made.collection ? "collection" : "fields";
  await context.db.import.update({ where: { id: row.id }, data: { plan: storable({ ...plan, made, removal }) } });
}
