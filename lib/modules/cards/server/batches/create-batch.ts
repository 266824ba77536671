import { defineOperation } from "@/lib/platform/operation";
import { cardPermissions } from "../../manifest";
import { batchInputSchema, batchSchema } from "../../shared/batch";
import { startBatch } from "./start-batch";

export const createCardBatch = defineOperation({
  name: "card_batches.create",
  summary: "Start printing cards. The template and the records are copied as they are now.",
  permission: cardPermissions.print,
  route: { method: "POST", path: "/card-batches", status: 202 },
  input: batchInputSchema,
  output: batchSchema,
  run: (context, input) => startBatch(context, input),
});
