import type { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { type Collection, isPrivate } from "@/lib/modules/collections/schema";
import { loadCollections, readRecords } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import type { EmailMessage } from "@/lib/platform/db";
import { canSendMail } from "@/lib/platform/mail/settings";
import { messageIdOf } from "@/lib/platform/mail/smtp";
import type { MessageReason, messageSchema, MessageStatus, OutboxMessage } from "../../schema";
import { relabel } from "../built-in";

type Shown = z.input<typeof messageSchema>;

export function readableCollections(context: Context): Promise<Collection[]> {
  return can(context.actor, collectionPermissions.read) ? loadCollections(context) : Promise.resolve([]);
}

/** By today's rules, so that making a field private also hides the addresses that were taken from it before. */
export function openFieldIds(collections: Collection[]): string[] {
  return collections.flatMap(({ fields }) => fields.filter((field) => !isPrivate(field)).map(({ id }) => id));
}

async function readHolders(context: Context, collections: Collection[], rows: EmailMessage[]) {
  const holders = new Map<string | null, OutboxMessage["record"]>();
  for (const { id, key } of collections) {
    const ids = rows.flatMap(({ collection_id, record_id }) => (collection_id === id && record_id) || []);
    const records = ids.length ? await readRecords(context, id, ids, { privacy: "omit", fields: [] }) : [];
    for (const record of records) holders.set(record.id, { id: record.id, title: record.title, collection: key });
  }
  return holders;
}

export async function presentMessages(context: Context, rows: EmailMessage[]): Promise<Shown[]> {
  const collections = rows.some(({ record_id }) => record_id) ? await readableCollections(context) : [];
  const open = new Set(openFieldIds(collections));
  const holders = await readHolders(context, collections, rows);
  return rows.map((row) => {
    const waits = row.status === "pending" && !canSendMail();
    const reason = waits ? "no_smtp" : (row.reason as MessageReason | null);
    return {
      ...row,
      label: relabel(row.label, context.actor.locale),
      to: !row.address_field || open.has(row.address_field) ? row.address : null,
      record: holders.get(row.record_id) ?? null,
      status: row.status as MessageStatus,
      reason,
      explanation: reason && translate(msg(`mail.reasons.${reason}`), context.actor.locale),
      message_id: messageIdOf(row.id),
      next_attempt_at: waits ? null : row.next_attempt_at,
    };
  });
}

export async function presentMessage(context: Context, row: EmailMessage): Promise<Shown> {
  return found((await presentMessages(context, [row]))[0]);
}
