import type { Actor } from "@/lib/core/actor";
import { isAppError } from "@/lib/core/errors";
import { personalCodes } from "@/lib/modules/campaigns/server";
import { checkPrintable, readCardCopies } from "@/lib/modules/cards/server";
import type { ReadRecord } from "@/lib/modules/collections/server";
import type { MessageReason } from "@/lib/modules/mail/schema";
import type { Compose } from "@/lib/modules/mail/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { EmailMessage, Mailing } from "@/lib/platform/db";
import type { Letter } from "@/lib/platform/mail/smtp";
import { personaliser } from "./personalise";
import { assertMaySend } from "./plan";
import { addressOf, recipientIdOf } from "./recipients";
import { loadMailing, planOf, senderOf } from "./stored-mailing";
import { enrol, unsubscribeUrl } from "./subscriptions";

/** The rest of a message's work, such as drawing its card, which is done outside the transaction. */
type Finish = () => Promise<Letter | MessageReason>;

async function writeSome(context: Context, mailing: Mailing, rows: EmailMessage[]): Promise<Map<string, Finish>> {
  const plan = await planOf(context, mailing);
  await assertMaySend(context, plan);
  const { campaign, card_template, reply_to } = plan.choices;
  const { read, localeOf, render } = personaliser(context, plan);
  const ids = rows.flatMap(({ record_id }) => record_id ?? []);
  const records = new Map((await read(ids, "email")).map((record) => [record.id, record]));
  const codes = campaign ? await personalCodes(context, campaign, ids) : null;
  const cards = card_template ? await readCardCopies(context, card_template, ids) : null;
  const cardName = card_template && (await checkPrintable(context, card_template)).name.replace(/[/\\\p{Cc}]/gu, " ");
  const people = rows.flatMap(({ record_id, recipient_id }) => {
    const record = records.get(record_id ?? "");
    return record && recipient_id ? { id: recipient_id, locale: localeOf(record) } : [];
  });
  const recipients = await enrol(context, people);

  async function write({ id, recipient_id }: EmailMessage, record?: ReadRecord): Promise<Finish | MessageReason> {
    if (!record) return "record_deleted";
    const to = addressOf(plan, record);
    const recipient = recipients.get(recipient_id ?? "");
    // Otherwise anyone who may edit the record could turn a waiting message, and what is private in it, to themselves.
    if (!recipient || recipientIdOf(context, to) !== recipient_id) return "address_changed";
    if (recipient.unsubscribed_at) return "unsubscribed";
    const [code, card] = [codes?.get(record.id), cards?.get(record.id)];
    if (codes && !code) return "no_code";
    if (cards && !card) return "no_card";
    const link = unsubscribeUrl(context.workspace, recipient);
    const rendered = await render(record, { code, card, unsubscribeUrl: link });
    const envelope = {
      id,
      to,
      senderName: context.workspace.name,
      replyTo: reply_to ?? undefined,
      unsubscribeUrl: link,
    };
    return async () => ({
      ...rendered,
      ...envelope,
      locale: localeOf(record),
      attachments: card && [{ filename: `${cardName}.pdf`, contentType: "application/pdf", content: await card.pdf() }],
    });
  }

  const finishes = new Map<string, Finish>();
  for (const row of rows) {
    const written = await write(row, records.get(row.record_id ?? "")).catch((error: unknown): Finish => {
      // One that cannot be written fails alone.
      if (isAppError(error)) return () => Promise.reject(error);
      throw error;
    });
    finishes.set(row.id, typeof written === "string" ? async () => written : written);
  }
  return finishes;
}

/** Messages are written as they are sent, with their sender's permissions, so the outbox holds no record's values. */
export function composerFor(system: Actor, rows: EmailMessage[]): Compose {
  const byMailing = new Map<string, Promise<Map<string, Finish>>>();
  async function open(id: string): Promise<Map<string, Finish>> {
    const mailing = await inWorkspace(system, (context) => loadMailing(context, id));
    const own = rows.filter(({ mailing_id }) => mailing_id === id);
    return inWorkspace(senderOf(mailing, system.workspace), (context) => writeSome(context, mailing, own));
  }
  return async ({ id, mailing_id }) => {
    const opening = byMailing.get(mailing_id ?? "") ?? open(mailing_id ?? "");
    byMailing.set(mailing_id ?? "", opening);
    return (await opening).get(id)?.() ?? "record_deleted";
  };
}
