import { isAppError } from "@/lib/core/errors";
import { authorise, type Context } from "@/lib/platform/context";
import { collectionPermissions } from "../manifest";
import { lockCollection, type StoredCollection } from "./storage/collections";
import { applyRows, type WriteResult, type WriteRow } from "./write/apply-rows";
import { emitRecordEvents } from "./write/report";
import { setTrashed } from "./write/trash";

export interface SyncResult extends WriteResult {
  /** It was in the trash. */
  restored: boolean;
}

/** Brings back each record that can be, and gives the reason for each whose unique value has since been taken. */
async function restore(
  context: Context,
  collection: StoredCollection,
  ids: string[],
): Promise<{ restored: string[]; refused: [string, WriteResult["problems"]][] }> {
  try {
    return { restored: ids.length ? await setTrashed(context, collection, ids, false) : [], refused: [] };
  } catch (error) {
    if (!isAppError(error)) throw error;
    if (ids.length === 1) return { restored: [], refused: ids.map((id) => [id, { "": [error.reason] }]) };
    const first = await restore(context, collection, ids.slice(0, ids.length / 2));
    const second = await restore(context, collection, ids.slice(ids.length / 2));
    return { restored: [...first.restored, ...second.restored], refused: [...first.refused, ...second.refused] };
  }
}

/** The row without the values that were refused. A new record has blanks for them rather than defaults. */
function withoutRefused({ fields }: StoredCollection, row: WriteRow, { problems }: WriteResult): WriteRow {
  const values = { ...row.values };
  for (const { id } of fields.filter(({ key }) => Object.hasOwn(problems, key))) values[id] = row.id ? undefined : null;
  return { ...row, values };
}

/**
 * `writeRecords` for a remote source, with values by field id, for at most 2,000 rows. It may write synced fields,
 * takes records out of the trash, and sends an event for each real change. A refused value costs only itself:
 * the rest of its row is written, and the reason is in `problems`.
 */
export async function syncRecords(context: Context, key: string, rows: WriteRow[]): Promise<SyncResult[]> {
  authorise(context.actor, collectionPermissions.write);
  const collection = await lockCollection(context, key);
  const named = collection.trash_count ? rows.flatMap(({ id }) => id ?? []) : [];
  const trashed = await context.db.$queryRaw<{ id: string }[]>`
    SELECT id FROM records WHERE id = ANY(${named}::text[]) AND deleted_at IS NOT NULL`;
  const back = await restore(
    context,
    collection,
    trashed.map(({ id }) => id),
  );
  const [restored, refused] = [new Set(back.restored), new Map(back.refused)];

  const first = await applyRows(context, collection, rows, { syncing: true });
  const failed = first.flatMap((result, index) => (result.status === "rejected" ? { result, index } : []));
  const trimmed = failed.map(({ result, index }) => withoutRefused(collection, rows[index] as WriteRow, result));
  const second = trimmed.length ? await applyRows(context, collection, trimmed, { syncing: true }) : [];
  for (const [place, { result, index }] of failed.entries()) {
    const problems = refused.get(rows[index]?.id ?? "") ?? { ...second[place]?.problems, ...result.problems };
    first[index] = { ...result, ...second[place], problems };
  }

  const results = first.map((result) => ({ ...result, restored: restored.has(result.id ?? "") }));
  const idsOf = (status: WriteResult["status"]): string[] =>
    results.flatMap((result) => (result.status === status && !result.restored && result.id) || []);
  await emitRecordEvents(context, collection, "created", [...idsOf("created"), ...restored]);
  await emitRecordEvents(context, collection, "updated", idsOf("updated"));
  return results;
}

/** Moves to the trash the records that a source no longer has, and says how many were not there already. */
export async function archiveRecords(context: Context, key: string, ids: string[]): Promise<number> {
  authorise(context.actor, collectionPermissions.delete);
  const collection = await lockCollection(context, key);
  const moved = await setTrashed(context, collection, ids, true);
  await emitRecordEvents(context, collection, "deleted", moved);
  return moved.length;
}
