import type { Actor } from "@/lib/core/actor";
import { byIdSchema } from "@/lib/core/schemas";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { CodeBatch as BatchRow } from "@/lib/platform/db";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob, type Job } from "@/lib/platform/queue/job";
import { storageOf } from "@/lib/platform/storage";
import type { SkippedRow } from "../../schema";
import { claimBatch, finishAndNotify } from "./batch-rows";

const MAX_NAMED_ROWS = 1000;

/** Makes codes for some of a batch's items, and returns the rows that got none. */
type Step<Item> = (context: Context, batch: BatchRow, items: Item[]) => Promise<SkippedRow[]>;

export interface ListedJob<Item> {
  job: Job;
  start(context: Context, batch: BatchRow, items: Item[]): Promise<void>;
}

function listKey({ campaign_id, id }: BatchRow): string {
  return `campaigns/${campaign_id}/${id}.json`;
}

async function findBatch({ db }: Context, id: string): Promise<BatchRow | null> {
  return db.codeBatch.findUnique({ where: { id } });
}

/**
 * A batch that works through a list: a file's rows, or a collection's records. The list waits in storage, and
 * the batch's counts say how far it has got, so a job that runs again carries on from there.
 */
export function defineListedJob<Item>(name: string, chunkSize: number, step: Step<Item>): ListedJob<Item> {
  async function runChunk(context: Context, id: string, items: Item[] | undefined): Promise<boolean> {
    const batch = await claimBatch(context, id);
    if (!batch) return false;
    if (!items) throw new Error("A running batch's list is missing from storage.");
    const start = batch.completed_count + batch.skipped_count;
    const chunk = items.slice(start, start + chunkSize);
    const skipped = await step(context, batch, chunk);
    await context.db.codeBatch.updateMany({
      where: { id },
      data: {
        completed_count: { increment: chunk.length - skipped.length },
        skipped_count: { increment: skipped.length },
        skipped: [...(batch.skipped as SkippedRow[]), ...skipped].slice(0, MAX_NAMED_ROWS),
      },
    });
    const more = start + chunkSize < items.length;
    if (!more) await finishAndNotify(context, id);
    return more;
  }

  async function run(actor: Actor, id: string): Promise<void> {
    const batch = await inWorkspace(actor, (context) => findBatch(context, id));
    if (!batch) return;
    const storage = storageOf(actor.workspace);
    const stored = await storage.read(listKey(batch));
    const items = stored ? (JSON.parse(stored.toString()) as { items: Item[] }).items : undefined;
    while (await inWorkspace(actor, (context) => runChunk(context, id, items)));
    await storage.remove(listKey(batch));
  }

  const job = defineJob({
    name,
    payload: byIdSchema,
    run: ({ actor }, { id }) => run(actor, id),
    async onFailure(context, { id }, reason) {
      await finishAndNotify(context, id, reason);
      const batch = await findBatch(context, id);
      if (batch) context.afterCommit(() => storageOf(context.workspace).remove(listKey(batch)));
    },
  });

  return {
    job,
    async start(context, batch, items) {
      await storageOf(context.workspace).put(listKey(batch), Buffer.from(JSON.stringify({ format: 1, items })));
      await enqueue(context, job, { id: batch.id });
    },
  };
}
