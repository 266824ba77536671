// Erasing a record empties its items' fingerprints and sets its batches' `files_expire_at`, in a trigger.
import { msg } from "@/lib/core/messages";
import { isFinished } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { lockBatch, type StoredBatch, toStoredBatch } from "./stored-batch";

export const ERASED_FINGERPRINT = "";
export const HOLDER_ERASED = msg("batches.errors.holder_erased");

/**
 * Fails the drawn cards of those who have been erased since, and gives the positions that the batch's files must
 * leave out. A later erasure sets `files_expire_at` again, which is how `completeBatch` knows of it.
 */
export async function dropErasedHolders(
  context: Context,
  id: string,
): Promise<{ batch: StoredBatch; leftOut: Set<number> }> {
  const { db } = context;
  let batch = await lockBatch(context, id);
  const erased = { batch_id: id, fingerprint: ERASED_FINGERPRINT };
  if (batch.files_expire_at && !isFinished(batch.status)) {
    const { count } = await db.cardBatchItem.updateMany({
      where: { ...erased, status: "completed" },
      data: { status: "failed", error: { ...HOLDER_ERASED } },
    });
    const counts = { completed_count: { decrement: count }, failed_count: { increment: count } };
    batch = toStoredBatch(await db.cardBatch.update({ where: { id }, data: { ...counts, files_expire_at: null } }));
  }
  const items = batch.failed_count
    ? await db.cardBatchItem.findMany({ where: erased, select: { position: true } })
    : [];
  return { batch, leftOut: new Set(items.map(({ position }) => position)) };
}
