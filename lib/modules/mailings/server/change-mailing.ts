import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import type { Mailing } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { mailingPermissions } from "../manifest";
import { mailingSchema } from "../schema";
import { assertMaySend } from "./plan";
import { queueRecipients } from "./queue-recipients";
import { surveyRecipients } from "./recipients";
import { loadMailing, packSender, planOf, presentMailing } from "./stored-mailing";

/** Two presses of a button take turns, so that the second finds nothing left to do. */
async function lockMailing(context: Context, id: string): Promise<Mailing> {
  await context.db.$executeRaw`SELECT FROM mailings WHERE id = ${id} FOR NO KEY UPDATE`;
  return loadMailing(context, id);
}

export const cancelMailing = defineOperation({
  name: "mailings.cancel",
  summary: "Stop a mailing's messages that have not been sent.",
  permission: mailingPermissions.send,
  route: { method: "POST", path: "/mailings/{id}/cancel" },
  input: byIdSchema,
  output: mailingSchema,
  async run(context, { id }) {
    const { db } = context;
    const { label } = await lockMailing(context, id);
    const { count } = await db.emailMessage.updateMany({
      where: { mailing_id: id, status: "pending" },
      data: { status: "cancelled", reason: null, detail: null, next_attempt_at: null },
    });
    if (!count) throw new AppError("conflict", msg("mailings.errors.finished"));
    await db.mailing.update({ where: { id }, data: { cancelled_at: new Date(), finished_at: new Date() } });
    context.audit({ target_id: id, label, after: { count } });
    return presentMailing(context, id);
  },
});

export const retryMailing = defineOperation({
  name: "mailings.retry",
  summary: "Send to those of a mailing's records that failed or were skipped, at the addresses that they have now.",
  permission: mailingPermissions.send,
  route: { method: "POST", path: "/mailings/{id}/retry", status: 202 },
  input: byIdSchema,
  output: mailingSchema,
  async run(context, { id }) {
    const { db, actor } = context;
    const mailing = await lockMailing(context, id);
    if (mailing.cancelled_at) throw new AppError("conflict", msg("mailings.errors.cancelled"));
    const plan = await planOf(context, mailing);
    await assertMaySend(context, plan);
    const missed = await db.$queryRaw<{ id: string; record_id: string }[]>`
      SELECT id, record_id FROM email_messages WHERE mailing_id = ${id} AND status IN ('failed', 'skipped') ORDER BY id FOR UPDATE`;
    // Each keeps its id, and so its Message-ID.
    const ids = new Map(missed.map((message) => [message.record_id, message.id]));
    const people = await surveyRecipients(context, plan, [...ids.keys()]);
    const ready = people.filter(({ skip }) => !skip).map((person) => ({ ...person, id: ids.get(person.record_id) }));
    if (!ready.length) throw new AppError("conflict", msg("mailings.errors.nothing_to_retry"));

    await db.$executeRaw`
      DELETE FROM email_messages WHERE mailing_id = ${id} AND record_id = ANY (${ready.map(({ record_id }) => record_id)}::text[])`;
    // The new addresses are this person's choice, so it is their permissions that count from here on.
    await db.mailing.update({ where: { id }, data: { sender: packSender(actor), finished_at: null } });
    await queueRecipients(context, mailing, plan, ready);
    context.audit({ target_id: id, label: mailing.label, after: { count: ready.length } });
    return presentMailing(context, id);
  },
});
