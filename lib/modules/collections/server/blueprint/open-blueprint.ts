import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg, translate } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { CUSTOM_FIELD_TARGETS, customFieldsKey, DEFAULT_PRIVACY_SETTINGS } from "../../schema";
import {
  assertSettled,
  findBlueprintHolder,
  findCollection,
  foundCollection,
  packBlueprint,
  type StoredCollection,
} from "../storage/collections";

/** A collection before its first revision. */
export function emptyCollection(key: string, name: StoredCollection["name"]): StoredCollection {
  const counts = { revision: 0, record_count: 0, trash_count: 0, counters: {} };
  return {
    id: newId("col"),
    key,
    name,
    fields: [],
    ...counts,
    conversion: null,
    change_id: null,
    privacy_settings: DEFAULT_PRIVACY_SETTINGS,
  };
}

/** False when the key is taken. */
export async function insertCollection({ db }: Context, collection: StoredCollection): Promise<boolean> {
  const { id, key } = collection;
  const { count } = await db.collection.createMany({
    data: { id, key, blueprint: packBlueprint(collection) },
    skipDuplicates: true,
  });
  return count > 0;
}

/** A collection, or a set of custom fields, which is empty until it is first saved. */
export async function readBlueprint(context: Context, key: string): Promise<StoredCollection> {
  const target = CUSTOM_FIELD_TARGETS.find((each) => customFieldsKey(each) === key);
  const unsaved = target && emptyCollection(key, translate(msg(`collections.custom.${target}`), context.actor.locale));
  const stored = await (target ? findBlueprintHolder(context, key) : findCollection(context, key));
  return foundCollection(stored ?? unsaved, key);
}

/** The same, locked for a change to the revision that the person was looking at. */
export async function lockBlueprint(context: Context, key: string, revision?: number): Promise<StoredCollection> {
  const unlocked = await readBlueprint(context, key);
  if (!unlocked.revision) await insertCollection(context, unlocked);
  const collection = foundCollection(await findBlueprintHolder(context, key, true), key);
  assertSettled(context, collection);
  if (revision !== undefined && revision !== collection.revision)
    throw new AppError("conflict", msg("collections.errors.stale_blueprint"));
  return collection;
}
