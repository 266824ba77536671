import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { batchSchema } from "../../shared/batch";
import { loadBatch, presentBatch } from "./stored-batch";

export const getCardBatch = defineOperation({
  name: "card_batches.get",
  summary: "Get a batch's progress, and its downloads once it is completed.",
  permission: cardPermissions.read,
  route: { method: "GET", path: "/card-batches/{id}" },
  input: byIdSchema,
  output: batchSchema,
  run: async (context, { id }) => presentBatch(await loadBatch(context, id), context.actor),
});
