import type { Actor } from "@/lib/core/actor";
import { msg } from "@/lib/core/messages";
import { byIdSchema, isFinished, type WorkStatus } from "@/lib/core/schemas";
import { inWorkspace } from "@/lib/platform/context";
import { defineJob } from "@/lib/platform/queue/job";
import { storageOf } from "@/lib/platform/storage";
import { completeBatch, failBatch } from "./end-batch";
import { dropErasedHolders } from "./erased-holders";
import { batchPrefix, type Part, partKey, workPrefix } from "./stored-batch";

/** Writes the batch's files, and writes them again whenever someone in them was erased meanwhile. */
async function assemble(actor: Actor, id: string): Promise<WorkStatus> {
  const { batch, leftOut } = await inWorkspace(actor, (context) => dropErasedHolders(context, id));
  if (isFinished(batch.status)) return batch.status;
  if (!batch.completed_count) {
    await inWorkspace(actor, (context) => failBatch(context, id, msg("batches.errors.all_failed")));
    return "failed";
  }
  // Loaded here, so that the web process never loads the shaper.
  const { writeOutput } = await import("./write-outputs");
  const parts: Part[] = [];
  for (const kind of batch.options.outputs) parts.push(...(await writeOutput(actor.workspace, batch, kind, leftOut)));
  const status = await inWorkspace(actor, (context) => completeBatch(context, batch, parts));
  if (isFinished(status)) return status;
  // There may be fewer parts next time. They are emptied, since a removal that is put off could take the new ones.
  for (const part of parts.filter(({ part }) => part > 1))
    await storageOf(actor.workspace).put(partKey(id, part), Buffer.of());
  return assemble(actor, id);
}

export const assembleBatchJob = defineJob({
  name: "card_batches.assemble",
  payload: byIdSchema,
  async run({ actor }, { id }) {
    const status = await assemble(actor, id);
    await storageOf(actor.workspace).remove(status === "completed" ? workPrefix(id) : batchPrefix(id));
  },
  onFailure: (context, { id }, reason) => failBatch(context, id, reason),
});
