import { z } from "zod";
import { isAppError } from "@/lib/core/errors";
import { idSchema, isFinished } from "@/lib/core/schemas";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob } from "@/lib/platform/queue/job";
import { storageOf } from "@/lib/platform/storage";
import { assembleBatchJob } from "./assemble-batch";
import { writeChunk } from "./chunk-file";
import { drawCards, type DrawnChunk } from "./draw-cards";
import { failBatch } from "./end-batch";
import { ERASED_FINGERPRINT } from "./erased-holders";
import { loadBatch, lockBatch } from "./stored-batch";

/** Counts only the cards that were still pending, so a chunk that runs twice is counted once. */
async function record(
  context: Context,
  id: string,
  positions: number[],
  failures: DrawnChunk["failures"],
): Promise<void> {
  const { db } = context;
  if (isFinished((await lockBatch(context, id)).status)) return;
  const errors = JSON.stringify(Object.fromEntries(failures.map(({ position, error }) => [position, error])));
  const done = await db.$queryRaw<{ status: string }[]>`
    UPDATE card_batch_items
    SET snapshot = NULL, error = ${errors}::jsonb -> position::text,
        status = CASE WHEN ${errors}::jsonb -> position::text IS NULL THEN 'completed' ELSE 'failed' END
    WHERE batch_id = ${id} AND position = ANY(${positions}) AND status = 'pending'
    RETURNING status`;
  if (!done.length) return;
  const failed = done.filter(({ status }) => status === "failed").length;
  const counts = await db.cardBatch.update({
    where: { id },
    data: {
      status: "processing",
      completed_count: { increment: done.length - failed },
      failed_count: { increment: failed },
    },
    select: { total_count: true, completed_count: true, failed_count: true },
  });
  if (counts.completed_count + counts.failed_count === counts.total_count)
    await enqueue(context, assembleBatchJob, { id });
}

export const drawChunkJob = defineJob({
  name: "card_batches.draw_chunk",
  payload: z.object({ id: idSchema, index: z.number() }),
  async run({ actor }, { id, index }) {
    const { batch, items } = await inWorkspace(actor, async (context) => {
      const { db } = context;
      const batch = await loadBatch(context, id);
      if (isFinished(batch.status)) return { batch, items: [] };
      if (batch.status === "pending")
        await db.cardBatch.updateMany({ where: { id, status: "pending" }, data: { status: "processing" } });
      const position = { gte: index * batch.chunk_size, lt: (index + 1) * batch.chunk_size };
      const where = { batch_id: id, position, status: "pending" };
      return { batch, items: await db.cardBatchItem.findMany({ where, orderBy: { position: "asc" } }) };
    });
    if (!items.length) return;
    const { cards, failures } = await drawCards(actor.workspace, batch, items).catch(async (cause: unknown) => {
      const positions = items.filter((item) => item.fingerprint !== ERASED_FINGERPRINT).map((item) => item.position);
      const where = { batch_id: id, position: { in: positions }, fingerprint: ERASED_FINGERPRINT };
      if (!isAppError(cause) || !(await inWorkspace(actor, ({ db }) => db.cardBatchItem.count({ where })))) throw cause;
      throw new Error("A photo was erased while its card was drawn; the next attempt leaves that card out.", { cause });
    });
    await writeChunk(storageOf(actor.workspace), id, index, cards);
    await inWorkspace(actor, (context) =>
      record(
        context,
        id,
        items.map(({ position }) => position),
        failures,
      ),
    );
  },
  onFailure: (context, { id }, reason) => failBatch(context, id, reason),
});
