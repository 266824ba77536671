import { z } from "zod";
import { newId } from "@/lib/core/ids";
import { idSchema, isFinished } from "@/lib/core/schemas";
import { getCardBatch, issueMissingCards } from "@/lib/modules/cards/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { Mailing } from "@/lib/platform/db";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob, type Job } from "@/lib/platform/queue/job";
import type { Plan } from "./plan";
import type { Recipient } from "./recipients";

/** Long enough for the largest mailing under a low rate cap. */
const DAYS_WORTH_SENDING = 30;
const WRITTEN_AT_ONCE = 5000;
const CARD_POLL_MS = 1000;

const awaitingSchema = z.object({ id: idSchema, batch: idSchema });

async function release({ db }: Context, { id, batch }: z.output<typeof awaitingSchema>): Promise<void> {
  if (!(await db.mailing.updateMany({ where: { id, card_batch_id: batch }, data: { card_batch_id: null } })).count)
    return;
  await db.emailMessage.updateMany({
    where: { mailing_id: id, status: "pending", reason: "awaiting_card" },
    data: { reason: null, next_attempt_at: new Date() },
  });
}

/** However the batch ends, the messages go on: those whose card was not made are then skipped. */
export const awaitCardsJob: Job<typeof awaitingSchema> = defineJob({
  name: "mailings.await_cards",
  payload: awaitingSchema,
  run: ({ actor }, payload) =>
    inWorkspace(systemActor(actor.workspace), async (context) => {
      const { status } = await getCardBatch.within(context, { id: payload.batch });
      if (isFinished(status)) return release(context, payload);
      await enqueue(context, awaitCardsJob, payload, { runAt: new Date(Date.now() + CARD_POLL_MS) });
    }),
  onFailure: release,
});

/** Gives each recipient a message in the outbox, and first has a card issued to those who need one. */
export async function queueRecipients(
  context: Context,
  mailing: Mailing,
  plan: Plan,
  people: (Recipient & { id?: string })[],
): Promise<void> {
  const { db } = context;
  const { id, template, label, collection_id } = mailing;
  const { address, choices } = plan;
  const ready = people.filter(({ skip }) => !skip).map(({ record_id }) => record_id);
  const batch = choices.card_template ? await issueMissingCards(context, choices.card_template, ready) : null;
  if (batch) {
    await db.mailing.update({ where: { id }, data: { card_batch_id: batch } });
    await enqueue(context, awaitCardsJob, { id, batch });
  }
  for (let start = 0; start < people.length; start += WRITTEN_AT_ONCE) {
    const rows = people.slice(start, start + WRITTEN_AT_ONCE).map((person) => ({
      id: person.id ?? newId("eml"),
      record_id: person.record_id,
      recipient_id: person.recipient_id,
      address: address?.private ? null : person.address || null,
      status: person.skip ? "skipped" : "pending",
      reason: person.skip ?? (batch && "awaiting_card"),
    }));
    await db.$executeRaw`
      INSERT INTO email_messages (id, record_id, recipient_id, address, status, reason,
        next_attempt_at, expires_at, mailing_id, template, label, collection_id, address_field)
      SELECT *, CASE WHEN reason IS NULL THEN now() END, now() + make_interval(days => ${DAYS_WORTH_SENDING}),
        ${id}, ${template}, ${label}, ${collection_id}, ${address?.field.id}
      FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
        AS message(id text, record_id text, recipient_id text, address text, status text, reason text)`;
  }
}
