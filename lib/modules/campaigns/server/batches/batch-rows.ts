import type { z } from "zod";
import { invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { type Message, msg, translate } from "@/lib/core/messages";
import { notify } from "@/lib/modules/notifications/server";
import { emitEvent } from "@/lib/modules/webhooks/server";
import type { Context } from "@/lib/platform/context";
import type { CodeBatch as BatchRow, Prisma } from "@/lib/platform/db";
import { codeBatchSchema, type CodeRules } from "../../schema";
import { findCampaign } from "../campaign-rows";

export type BatchOutput = z.input<typeof codeBatchSchema>;

export const UNFINISHED = { status: { in: ["pending", "processing"] } };

type BatchOrder = Pick<BatchRow, "kind" | "total_count"> &
  Partial<Pick<BatchRow, "prefix" | "length" | "source_name" | "collection_id" | "field_id">>;

/** A limit above one, or a per-player limit on a lone code, means reusable without saying so. */
function settleRules(rules: CodeRules, lone: boolean): Pick<BatchRow, keyof CodeRules> {
  const { max_uses = null, max_uses_per_player = null } = rules;
  const reusable = rules.reusable ?? (max_uses === null ? max_uses_per_player !== null && lone : max_uses > 1);
  if (!reusable && (max_uses ?? 1) > 1) throw invalidField("max_uses", msg("campaigns.errors.single_use_limit"));
  return { reusable, max_uses: reusable ? max_uses : 1, max_uses_per_player };
}

export async function openBatch(
  context: Context,
  campaignId: string,
  rules: CodeRules,
  order: BatchOrder,
): Promise<BatchRow> {
  const { name } = await findCampaign(context, campaignId);
  const settled = settleRules(rules, order.total_count === 1 && ["generated", "chosen"].includes(order.kind));
  const batch = await context.db.codeBatch.create({
    data: { id: newId("cbt"), campaign_id: campaignId, created_by: context.actor.name, ...settled, ...order },
  });
  context.audit({
    target_id: batch.id,
    label: name,
    after: { kind: order.kind, count: order.total_count, ...settled },
  });
  return batch;
}

/** Locks the batch for one step of its job, so that a second run or a cancel waits. Absent once it has ended. */
export async function claimBatch({ db }: Context, id: string): Promise<BatchRow | undefined> {
  return (await db.codeBatch.updateManyAndReturn({ where: { id, ...UNFINISHED }, data: { status: "processing" } }))[0];
}

export function presentBatch({ actor }: Context, batch: BatchRow): BatchOutput {
  const failure = batch.failure as Message | null;
  const stored = batch as unknown as Omit<BatchOutput, "error">;
  return { ...stored, error: failure && translate(failure, actor.locale) };
}

export async function finishBatch(context: Context, id: string, failure?: Message): Promise<BatchRow | undefined> {
  const status = failure ? "failed" : "completed";
  const [batch] = await context.db.codeBatch.updateManyAndReturn({
    where: { id, ...UNFINISHED },
    data: { status, failure: failure as Prisma.InputJsonValue | undefined, finished_at: new Date() },
  });
  if (!batch) return undefined;
  const { skipped: _rows, ...data } = codeBatchSchema.parse(presentBatch(context, batch));
  await emitEvent(context, `code_batch.${status}`, { data });
  return batch;
}

/** Ends a batch that ran in the worker, and tells whoever asked for it. */
export async function finishAndNotify(context: Context, id: string, failure?: Message): Promise<void> {
  const batch = await finishBatch(context, id, failure);
  if (!batch) return;
  const { name } = await findCampaign(context, batch.campaign_id);
  const { completed_count: count, skipped_count: skipped } = batch;
  await notify(context, {
    key: `code-batch:${id}`,
    icon: "ticket",
    tone: failure ? "danger" : skipped ? "warning" : "success",
    title: msg(failure ? "campaigns.batches.failed" : "campaigns.batches.ready", { count, name }),
    body: failure ?? (skipped ? msg("campaigns.batches.skipped", { count: skipped }) : undefined),
    actions: [{ label: msg("campaigns.batches.open"), path: `/campaigns/${batch.campaign_id}/batches` }],
  });
}
