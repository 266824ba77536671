import { z } from "zod";
import { AppError, found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema, isFinished } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { batchSchema } from "../../shared/batch";
import { startBatch } from "./start-batch";
import { loadBatch } from "./stored-batch";

export const retryCardBatch = defineOperation({
  name: "card_batches.retry",
  summary: "Start a new batch, from the present template and records, of the cards that a batch did not print.",
  permission: cardPermissions.print,
  route: { method: "POST", path: "/card-batches/{id}/retry", status: 202 },
  input: byIdSchema.extend({ all: z.boolean().default(false).describe("Also those that it did print.") }),
  output: batchSchema,
  async run(context, { id, all }) {
    const { status, template_id, options } = await loadBatch(context, id);
    if (!isFinished(status)) throw new AppError("conflict", msg("batches.errors.not_finished"));
    const items = await context.db.cardBatchItem.findMany({
      where: { batch_id: id, ...(status === "completed" && !all && { status: "failed" }) },
      orderBy: { position: "asc" },
      select: { row_id: true },
    });
    if (!items.length) throw new AppError("conflict", msg("batches.errors.nothing_failed"));
    return startBatch(context, {
      ...options,
      // The sheet that was part used has been printed on since.
      sheet: status === "completed" ? { ...options.sheet, first_position: 1 } : options.sheet,
      template: found(template_id, msg("cards.errors.template_not_found")),
      selection: { ids: items.map(({ row_id }) => row_id) },
      only_changed: false,
    });
  },
});
