import { type Message, msg, translate } from "@/lib/core/messages";
import { isFinished, type WorkStatus } from "@/lib/core/schemas";
import { removeFileUses } from "@/lib/modules/files/server";
import { batchFinishedEmail, emailFinishedWork } from "@/lib/modules/mail/server";
import { notify } from "@/lib/modules/notifications/server";
import { emitEvent } from "@/lib/modules/webhooks/server";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";

import { batchSchema } from "../../shared/batch";
import { cardSettings } from "../settings";
import { lockBatch, type Part, presentBatch, type StoredBatch, toStoredBatch } from "./stored-batch";

const DAY_MS = 86_400_000;
/** An abandoned batch's leftovers are cleared once the chunks in hand have stopped writing. */
const SETTLE_MS = 2 * 60_000;

async function end(context: Context, id: string, data: Prisma.CardBatchUpdateInput): Promise<StoredBatch> {
  await removeFileUses(context, { ownerIds: [id] });
  return toStoredBatch(
    await context.db.cardBatch.update({ where: { id }, data: { ...data, finished_at: new Date() } }),
  );
}

async function announce(context: Context, batch: StoredBatch): Promise<void> {
  const { id, name, completed_count: count, failed_count: failed } = batch;
  const completed = batch.status === "completed";
  const [key, path] = [`card-batch:${id}`, `/cards/batches/${id}`];
  const title = msg(completed ? "batches.notice.completed" : "batches.notice.failed", { count, name });
  const someFailed = failed ? msg("batches.notice.some_failed", { failed }) : undefined;
  const body = completed ? someFailed : (batch.error as unknown as Message);
  await emailFinishedWork(context, batchFinishedEmail, {
    key,
    path,
    status: completed ? "completed" : "failed",
    tokens: { batch: name, summary: body ? [title, body] : title, completed: count, failed },
  });
  await notify(context, {
    key,
    title,
    body,
    icon: "printer",
    tone: completed ? (failed ? "warning" : "success") : "danger",
    actions: [{ label: msg(completed ? "batches.notice.download" : "batches.notice.open"), path }],
  });
  const data = batchSchema.parse(presentBatch(batch, context.actor));
  await emitEvent(context, completed ? "card_batch.completed" : "card_batch.failed", { data });
}

/** Ends a locked batch with no files and no issued cards. */
export async function abandonBatch(
  context: Context,
  id: string,
  status: "failed" | "cancelled",
  reason?: Message,
): Promise<StoredBatch> {
  await context.db.cardBatchItem.updateMany({
    where: { batch_id: id, status: "pending" },
    data: { snapshot: Prisma.DbNull },
  });

  return end(context, id, {
    status,
    error: reason && { ...reason },
    files_expire_at: new Date(Date.now() + SETTLE_MS),
  });
}

export async function failBatch(context: Context, id: string, reason: Message): Promise<void> {
  if (isFinished((await lockBatch(context, id)).status)) return;
  await announce(context, await abandonBatch(context, id, "failed", reason));
}

async function issueCards(
  { db, workspace }: Context,
  { id, template_id, first_serial, options }: StoredBatch,
): Promise<void> {
  if (options.revoke_previous) {
    await db.$executeRaw`
      UPDATE issued_cards SET revoked_at = now(), revoked_reason = ${translate(msg("cards.issued.replaced"), workspace.locales[0])}
      WHERE template_id = ${template_id} AND revoked_at IS NULL AND serial < ${first_serial}
        AND row_id IN (SELECT row_id FROM card_batch_items WHERE batch_id = ${id} AND status = 'completed')`;
  }
  await db.$executeRaw`
    INSERT INTO issued_cards (id, batch_id, template_id, row_id, serial, token, fingerprint, valid_until, holder_gone)
    SELECT card_id, batch_id, ${template_id}, row_id, ${first_serial} + position, token, fingerprint, valid_until,
           card_holder_gone(workspace_id, row_id)
    FROM card_batch_items WHERE batch_id = ${id} AND status = 'completed'`;
}

/**
 * Publishes the files and issues the cards in one step, and gives the batch's status. It does neither if, since the
 * batch was `written`, it has ended or someone in its files has been erased.
 */
export async function completeBatch(context: Context, written: StoredBatch, parts: Part[]): Promise<WorkStatus> {
  const { id } = written;
  const batch = await lockBatch(context, id);
  if (isFinished(batch.status) || batch.files_expire_at || batch.completed_count !== written.completed_count)
    return batch.status;
  if (batch.snapshot.issues_cards) await issueCards(context, batch);
  const files_expire_at = new Date(Date.now() + cardSettings().CARD_OUTPUT_DAYS * DAY_MS);
  await announce(context, await end(context, id, { status: "completed", parts, files_expire_at }));
  return "completed";
}
