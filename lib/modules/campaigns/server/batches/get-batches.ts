import { found } from "@/lib/core/errors";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema, idSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { defineList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../../manifest";
import { codeBatchSchema } from "../../schema";
import { findCampaign } from "../campaign-rows";
import { type BatchOutput, presentBatch, UNFINISHED } from "./batch-rows";

const { readCodes, writeCodes } = campaignPermissions;

const batchList = defineList({
  model: "codeBatch",
  search: ["prefix", "source_name", "created_by"],
  sorts: { created_at: "id", total_count: "total_count" },
  defaultSort: "-created_at",
  filters: { status: { column: "status" } },
});

async function readBatch(context: Context, id: string): Promise<BatchOutput> {
  return presentBatch(context, found(await context.db.codeBatch.findUnique({ where: { id } })));
}

export const getCodeBatch = defineOperation({
  name: "code_batches.get",
  summary: "Follow a batch of codes, and see the rows that an import skipped.",
  permission: readCodes,
  route: { method: "GET", path: "/code-batches/{id}" },
  input: byIdSchema,
  output: codeBatchSchema,
  run: (context, { id }) => readBatch(context, id),
});

export const listCodeBatches = defineOperation({
  name: "code_batches.list",
  summary: "List a campaign's batches of codes, newest first.",
  permission: readCodes,
  route: { method: "GET", path: "/campaigns/{id}/batches" },
  input: listQuerySchema.extend({ id: idSchema }),
  output: pageSchema(codeBatchSchema),
  async run(context, query) {
    const { id } = await findCampaign(context, query.id);
    const { data, meta } = await batchList.page(context, query, (window) => context.db.codeBatch.findMany(window), {
      campaign_id: id,
    });
    return { data: data.map((batch) => presentBatch(context, batch)), meta };
  },
});

export const cancelCodeBatch = defineOperation({
  name: "code_batches.cancel",
  summary: "Stop a batch. The codes that it has made so far stay.",
  permission: writeCodes,
  route: { method: "POST", path: "/code-batches/{id}/cancel" },
  input: byIdSchema,
  output: codeBatchSchema,
  async run(context, { id }) {
    const data = { status: "cancelled", finished_at: new Date() };
    await context.db.codeBatch.updateMany({ where: { id, ...UNFINISHED }, data });
    const batch = await readBatch(context, id);
    context.audit({ target_id: id, label: (await findCampaign(context, batch.campaign_id)).name });
    return batch;
  },
});
