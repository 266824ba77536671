import { found, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { CodeBatch as BatchRow } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob } from "@/lib/platform/queue/job";
import { campaignPermissions } from "../../manifest";
import { codeBatchSchema, type CodeRules, createCodesSchema, normaliseCode } from "../../schema";
import { findCampaign } from "../campaign-rows";
import { claimBatch, finishAndNotify, finishBatch, openBatch, presentBatch } from "./batch-rows";
import { addProgress, insertCodes, insertRandomCodes } from "./insert-codes";
import { assertHardToGuess, type RandomCodes } from "./odds";

const CHUNK_SIZE = 25_000;
/** So few are made sooner than a job could start. */
const MAX_AT_ONCE = 1000;

/** Makes the next chunk, and says whether another is needed. */
async function generateChunk(context: Context, id: string): Promise<boolean> {
  const batch = await claimBatch(context, id);
  if (!batch) return false;
  const left = batch.total_count - batch.completed_count;
  const count = Math.min(left, CHUNK_SIZE);
  await insertRandomCodes(context, batch, count);
  await addProgress(context, batch, count);
  if (count === left) await finishAndNotify(context, id);
  return count < left;
}

export const generateCodesJob = defineJob({
  name: "codes.generate",
  payload: byIdSchema,
  async run({ actor }, { id }) {
    while (await inWorkspace(actor, (context) => generateChunk(context, id)));
  },
  onFailure: (context, { id }, reason) => finishAndNotify(context, id, reason),
});

async function addRandom(
  context: Context,
  campaignId: string,
  rules: CodeRules,
  wanted: RandomCodes,
): Promise<BatchRow> {
  const { count, prefix, length } = wanted;
  await assertHardToGuess(context, wanted);
  const batch = await openBatch(context, campaignId, rules, { kind: "generated", total_count: count, prefix, length });
  if (count > MAX_AT_ONCE) {
    await enqueue(context, generateCodesJob, { id: batch.id });
    return batch;
  }
  await insertRandomCodes(context, batch, count);
  await addProgress(context, batch, count);
  return found(await finishBatch(context, batch.id));
}

async function addChosen(context: Context, campaignId: string, rules: CodeRules, code: string): Promise<BatchRow> {
  const batch = await openBatch(context, campaignId, rules, { kind: "chosen", total_count: 1 });
  if (!(await insertCodes(context, batch, [{ code }])).size) {
    const taken = found(
      await context.db.code.findFirst({ where: { id: normaliseCode(code) }, include: { campaign: true } }),
    );
    throw invalidField(
      "code",
      msg("campaigns.errors.code_exists", { code: taken.code, name: taken.campaign.name }),
      "conflict",
    );
  }
  await addProgress(context, batch, 1);
  return found(await finishBatch(context, batch.id));
}

export const createCodes = defineOperation({
  name: "codes.create",
  summary: "Add `count` random codes to a campaign, or the one chosen `code`.",
  permission: campaignPermissions.writeCodes,
  route: { method: "POST", path: "/campaigns/{id}/codes", status: 202 },
  input: createCodesSchema,
  output: codeBatchSchema,
  async run(context, { id, count, code, prefix, length, ...rules }) {
    await findCampaign(context, id);
    if (code) {
      if ((count ?? 1) > 1) throw invalidField("count", msg("campaigns.errors.chosen_count"));
      return presentBatch(context, await addChosen(context, id, rules, code));
    }
    if (!count) throw invalidField("count", msg("campaigns.errors.count_or_code"));
    return presentBatch(context, await addRandom(context, id, rules, { count, prefix: prefix ?? "", length }));
  },
});
