import { msg } from "@/lib/core/messages";
import { byIdSchema, isFinished } from "@/lib/core/schemas";
import { inWorkspace } from "@/lib/platform/context";
import { defineJob } from "@/lib/platform/queue/job";
import { storageOf } from "@/lib/platform/storage";
import { completeBatch, failBatch } from "./end-batch";
import { batchPrefix, loadBatch, type Part, workPrefix } from "./stored-batch";

export const assembleBatchJob = defineJob({
  name: "card_batches.assemble",
  payload: byIdSchema,
  async run({ actor }, { id }) {
    const batch = await inWorkspace(actor, (context) => loadBatch(context, id));
    let { status } = batch;
    if (!isFinished(status)) {
      if (!batch.completed_count)
        return inWorkspace(actor, (context) => failBatch(context, id, msg("batches.errors.all_failed")));
      // Loaded here, so that the web process never loads the shaper.
      const { writeOutput } = await import("./write-outputs");
      const parts: Part[] = [];
      for (const kind of batch.options.outputs) parts.push(...(await writeOutput(actor.workspace, batch, kind)));
      status = await inWorkspace(actor, (context) => completeBatch(context, id, parts));
    }
    await storageOf(actor.workspace).remove(status === "completed" ? workPrefix(id) : batchPrefix(id));
  },
  onFailure: (context, { id }, reason) => failBatch(context, id, reason),
});
