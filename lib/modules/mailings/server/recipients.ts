import { AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { personalCodes } from "@/lib/modules/campaigns/server";
import { type ReadRecord, readRecords, selectRecordIds } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { isMailbox } from "@/lib/platform/mail/mailbox";
import { hashToken } from "@/lib/platform/secrets";
import { type MailingInput, MAX_RECIPIENTS, type SkipReason } from "../schema";
import type { Plan } from "./plan";

const READ_AT_ONCE = 1000;

export interface Recipient {
  record_id: string;
  title: string;
  address: string;
  recipient_id: string | null;
  skip: SkipReason | null;
}

export function addressOf({ address }: Plan, { values }: ReadRecord): string {
  const value = address && values[address.field.key];
  return typeof value === "string" ? value.trim() : "";
}

export function recipientIdOf({ workspace }: Context, address: string): string {
  return hashToken(`${workspace.id} ${address.normalize("NFC").toLowerCase()}`);
}

export async function selectRecipients(context: Context, { collection }: Plan, input: MailingInput): Promise<string[]> {
  const { record_ids, selection = { matching: { filter: {} }, except: [] } } = input;
  if (record_ids && input.selection) throw invalidField("selection", msg("batches.errors.two_selections"));
  const ids = await selectRecordIds(context, collection.id, record_ids ? { ids: record_ids } : selection);
  const missing = record_ids ? new Set(record_ids).size - ids.length : 0;
  if (missing) throw invalidField("record_ids", msg("mailings.errors.unknown_records", { count: missing }));
  if (ids.length > MAX_RECIPIENTS)
    throw new AppError("too_large", msg("mailings.errors.too_many", { max: MAX_RECIPIENTS }));
  return ids;
}

async function surveySome(context: Context, plan: Plan, ids: string[]): Promise<Recipient[]> {
  const { campaign } = plan.choices;
  const fields = plan.address ? [plan.address.field.id] : [];
  const records = await readRecords(context, plan.collection.id, ids, { privacy: "compare", fields });
  const codes = campaign ? await personalCodes(context, campaign, ids) : null;
  const people = records.map((record) => {
    const address = addressOf(plan, record);
    return {
      record_id: record.id,
      title: record.title,
      address,
      recipient_id: isMailbox(address) ? recipientIdOf(context, address) : null,
    };
  });
  const gone = await context.db.emailRecipient.findMany({
    where: { id: { in: people.flatMap(({ recipient_id }) => recipient_id ?? []) }, unsubscribed_at: { not: null } },
    select: { id: true },
  });
  const unsubscribed = new Set(gone.map(({ id }) => id));
  return people.map((person) => {
    const { address, recipient_id, record_id } = person;
    if (!recipient_id) return { ...person, skip: address ? "bad_address" : "no_address" };
    if (unsubscribed.has(recipient_id)) return { ...person, skip: "unsubscribed" };
    return { ...person, skip: codes && !codes.has(record_id) ? "no_code" : null };
  });
}

/** Who would get the mailing as things stand, and why the others would not. */
export async function surveyRecipients(context: Context, plan: Plan, ids: string[]): Promise<Recipient[]> {
  const all: Recipient[] = [];
  for (let start = 0; start < ids.length; start += READ_AT_ONCE) {
    all.push(...(await surveySome(context, plan, ids.slice(start, start + READ_AT_ONCE))));
  }
  return all;
}
