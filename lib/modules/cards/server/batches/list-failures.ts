import { type Message, translate } from "@/lib/core/messages";
import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { idSchema } from "@/lib/core/schemas";
import { authorise } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { batchFailureSchema } from "../../shared/batch";
import { readHolders } from "../sources/holders";
import { findSource } from "../sources/open-source";
import { loadBatch } from "./stored-batch";

export const listCardBatchFailures = defineOperation({
  name: "card_batches.list_failures",
  summary: "List the cards of a batch that could not be made, each with its reason.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-batches/{id}/failures" },
  input: listQuerySchema.pick({ page: true, per_page: true }).extend({ id: idSchema }),
  output: pageSchema(batchFailureSchema),
  async run(context, query) {
    const batch = await loadBatch(context, query.id);
    // A row's id can be a secret itself: a voucher's is its code.
    const source = await findSource(context, batch);
    if (source) authorise(context.actor, source.adapter.permission);
    const items = await context.db.cardBatchItem.findMany({
      where: { batch_id: batch.id, status: "failed" },
      orderBy: { position: "asc" },
      ...pageWindow(query),
    });
    const holderOf = await readHolders(
      context,
      items.map(({ row_id }) => ({ ...batch, row_id })),
    );
    const failures = items.map(({ row_id, error }) => ({
      record_id: row_id,
      ...holderOf(row_id),
      error: translate(error as unknown as Message, context.actor.locale),
    }));
    return toPage(failures, batch.failed_count, query);
  },
});
