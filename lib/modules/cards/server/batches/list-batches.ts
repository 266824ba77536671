import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { defineList, defineOptions, messageLabels } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { batchSchema } from "../../shared/batch";
import { presentBatch, toStoredBatch } from "./stored-batch";

const batches = defineList({
  model: "cardBatch",
  search: ["name", "created_by"],
  sorts: { name: "name", created_at: "id", total_count: "total_count" },
  defaultSort: "-created_at",
  filters: {
    status: {
      column: "status",
      label: messageLabels({
        pending: "admin.work.status.pending",
        processing: "admin.work.status.processing",
        completed: "admin.work.status.completed",
        failed: "admin.work.status.failed",
        cancelled: "admin.work.status.cancelled",
      }),
    },
    template: { column: "template_id", related: { model: "cardTemplate", label: "name" } },
  },
});

export const listCardBatches = defineOperation({
  name: "card_batches.list",
  summary: "List card batches, newest first.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-batches" },
  input: listQuerySchema,
  output: pageSchema(batchSchema),
  async run(context, query) {
    const { data, meta } = await batches.page(context, query, (window) => context.db.cardBatch.findMany(window));
    return { data: data.map((row) => presentBatch(toStoredBatch(row), context.actor)), meta };
  },
});

export const listCardBatchOptions = defineOptions(batches, listCardBatches);
