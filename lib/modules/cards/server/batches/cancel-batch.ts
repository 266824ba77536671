import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema, isFinished } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { batchSchema } from "../../shared/batch";
import { abandonBatch } from "./end-batch";
import { lockBatch, presentBatch } from "./stored-batch";

export const cancelCardBatch = defineOperation({
  name: "card_batches.cancel",
  summary: "Stop a batch. It gives no files and issues no cards.",
  permission: cardPermissions.print,
  route: { method: "POST", path: "/card-batches/{id}/cancel" },
  input: byIdSchema,
  output: batchSchema,
  async run(context, { id }) {
    const batch = await lockBatch(context, id);
    context.audit({ target_id: id, label: batch.name });
    if (batch.status === "cancelled") return presentBatch(batch, context.actor);
    if (isFinished(batch.status)) throw new AppError("conflict", msg("batches.errors.already_finished"));
    return presentBatch(await abandonBatch(context, id, "cancelled"), context.actor);
  },
});
