import type { z } from "zod";
import type { Actor, Workspace } from "@/lib/core/actor";
import { found } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import type { WorkStatus } from "@/lib/core/schemas";
import type { MessageReason, MessageStatus } from "@/lib/modules/mail/schema";
import { toTemplate, type Wording } from "@/lib/modules/mail/server";
import type { Context } from "@/lib/platform/context";
import type { Mailing as MailingRow, Prisma } from "@/lib/platform/db";
import { canSendMail } from "@/lib/platform/mail/settings";
import type { Choices, mailingSchema } from "../schema";
import { makePlan, type Plan } from "./plan";

const SETTINGS_FORMAT = 1;
/** When nothing moves, the first of these that holds a message up is the one that is told. */
const HOLDS: MessageReason[] = ["awaiting_card", "rate_cap", "unreachable", "insecure", "deferred"];

interface Settings extends Choices {
  format: number;
  wording: Wording;
}

export type ShownMailing = z.input<typeof mailingSchema>;

/** Fields are kept by id, so that renaming one meanwhile changes nothing. */
export function packSettings({ template, choices, address, language }: Plan): Prisma.InputJsonObject {
  const ids = { address_field: address?.field.id, language_field: language?.field.id };
  const settings: Settings = { format: SETTINGS_FORMAT, wording: template.wording, ...choices, ...ids };
  return settings as unknown as Prisma.InputJsonObject;
}

export function packSender({ workspace: _current, ...sender }: Actor): Prisma.InputJsonObject {
  return { ...sender };
}

export function senderOf({ sender }: MailingRow, workspace: Workspace): Actor {
  return { ...(sender as unknown as Actor), workspace };
}

export function planOf(context: Context, row: MailingRow): Promise<Plan> {
  const { format: _format, wording, ...choices } = row.settings as unknown as Settings;
  return makePlan(context, { ...toTemplate(row.template), wording }, row.collection_id, choices);
}

export async function loadMailing({ db }: Context, id: string): Promise<MailingRow> {
  return found(await db.mailing.findUnique({ where: { id } }), msg("mailings.errors.not_found"));
}

function statusOf(row: MailingRow, count: (status: MessageStatus) => number): WorkStatus {
  if (row.cancelled_at) return "cancelled";
  if (count("pending")) return count("sent") + count("failed") ? "processing" : "pending";
  return count("failed") && !count("sent") ? "failed" : "completed";
}

/** Its state is counted from its messages, so the two cannot disagree. */
export async function presentMailings({ db, actor }: Context, rows: MailingRow[]): Promise<ShownMailing[]> {
  const groups = await db.emailMessage.groupBy({
    by: ["mailing_id", "status", "reason"],
    where: { mailing_id: { in: rows.map(({ id }) => id) } },
    _count: { _all: true },
    _min: { next_attempt_at: true },
  });
  return rows.map((row) => {
    const own = groups.filter(({ mailing_id }) => mailing_id === row.id);
    const count = (status?: MessageStatus): number =>
      own.reduce((sum, group) => sum + (!status || group.status === status ? group._count._all : 0), 0);
    const waiting = own.filter(({ status }) => status === "pending");
    const held = waiting.filter(({ _min }) => !_min.next_attempt_at || _min.next_attempt_at > new Date());
    const stuck = held.length === waiting.length && HOLDS.find((hold) => held.some(({ reason }) => reason === hold));
    const reason = waiting.length && !canSendMail() ? "no_smtp" : stuck;
    return {
      ...row,
      status: statusOf(row, count),
      total_count: count(),
      pending_count: count("pending"),
      sent_count: count("sent"),
      failed_count: count("failed"),
      skipped_count: count("skipped"),
      cancelled_count: count("cancelled"),
      waiting_for: reason ? translate(msg(`mail.reasons.${reason}`), actor.locale) : null,
      resumes_at: held.find((group) => group.reason === reason)?._min.next_attempt_at ?? null,
    };
  });
}

export async function presentMailing(context: Context, id: string): Promise<ShownMailing> {
  return found((await presentMailings(context, [await loadMailing(context, id)]))[0]);
}
