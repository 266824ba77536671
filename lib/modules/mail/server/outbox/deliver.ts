import type { Actor } from "@/lib/core/actor";
import { isAppError } from "@/lib/core/errors";
import { mapLimited } from "@/lib/core/map-limited";
import { translate } from "@/lib/core/messages";
import { inWorkspace } from "@/lib/platform/context";
import { type EmailMessage, Prisma } from "@/lib/platform/db";
import { reasonFor } from "@/lib/platform/failure";
import { canSendMail, mailSettings } from "@/lib/platform/mail/settings";
import { CONNECTIONS, type Courier, type Letter, openCourier, RETRY_SECONDS } from "@/lib/platform/mail/smtp";
import { outageOf } from "@/lib/platform/outage";
import { consume, refund } from "@/lib/platform/rate-limit";
import type { MessageReason } from "../../schema";

const CLAIMED_AT_ONCE = 40;
/** After this a job makes way for other workspaces; the schedule starts another. */
const TURN_MS = 10_000;
/** What no mail server was given does not count towards the cap. */
const NEVER_OFFERED: unknown[] = ["unreachable", "insecure", "not_written"] satisfies MessageReason[];

/** Writes one of the claimed messages, or says why it is skipped. */
export type Compose = (row: EmailMessage) => Promise<Letter | MessageReason>;

/** Messages that are sent, and capped, apart from the others: an invitation never waits behind a mailing. */
export interface Lane {
  name: string;
  /** A condition on `email_messages`. */
  rows: Prisma.Sql;
  /** Reads what a few messages need, all at once. */
  open(actor: Actor, rows: EmailMessage[]): Compose;
}

type Outcome = Prisma.EmailMessageUpdateManyMutationInput;

/** The condition for a lane's messages whose time has come. Without a mail server none has, and they wait. */
export function dueIn({ rows }: Pick<Lane, "rows">): Prisma.Sql {
  return canSendMail() ? Prisma.sql`${rows} AND next_attempt_at <= now() AND expires_at > now()` : Prisma.sql`false`;
}

const after = (seconds: number): Date => new Date(Date.now() + seconds * 1000);

function failure({ tries }: EmailMessage, reason: MessageReason, temporary: boolean, detail?: string): Outcome {
  const wait = temporary ? RETRY_SECONDS[tries] : undefined;
  // Jitter, so that what failed together does not come back together.
  const next_attempt_at = wait === undefined ? null : after(wait * (0.9 + Math.random() * 0.2));
  return {
    status: next_attempt_at ? "pending" : "failed",
    reason,
    detail: detail ?? null,
    tries: tries + 1,
    next_attempt_at,
  };
}

async function attempt(row: EmailMessage, compose: Compose, courier: Courier, locale?: string): Promise<Outcome> {
  let letter: Letter | MessageReason;
  try {
    letter = await compose(row);
  } catch (error) {
    if (outageOf(error)) throw error;
    return failure(row, "not_written", !isAppError(error), translate(reasonFor(error), locale));
  }
  if (typeof letter === "string") return { status: "skipped", reason: letter, detail: null, next_attempt_at: null };
  const refusal = await courier.send(letter);
  if (refusal) return failure(row, refusal.reason, refusal.temporary, refusal.detail);
  const spent = { secrets: null, ...(row.record_id && { content: Prisma.DbNull }) };
  return {
    status: "sent",
    reason: null,
    detail: null,
    tries: row.tries + 1,
    sent_at: new Date(),
    next_attempt_at: null,
    ...spent,
  };
}

/** Claiming moves the next attempt on, so a worker's death only delays a message. */
function claim(actor: Actor, lane: Lane): Promise<EmailMessage[]> {
  return inWorkspace(
    actor,
    ({ db }) => db.$queryRaw<EmailMessage[]>`
      UPDATE email_messages SET next_attempt_at = now() + interval '30 seconds'
      WHERE id = ANY (ARRAY(
        SELECT id FROM email_messages WHERE ${dueIn(lane)} ORDER BY next_attempt_at LIMIT ${CLAIMED_AT_ONCE} FOR UPDATE SKIP LOCKED))
      RETURNING *`,
  );
}

/** Sends what was claimed. Returns false once the rate cap is reached, having put off the lane's other messages too. */
async function sendClaimed(
  actor: Actor,
  lane: Lane,
  rows: EmailMessage[],
  courier: Courier,
  deadline: number,
): Promise<boolean> {
  const counter = `mail:${lane.name}:${actor.workspace.id}`;
  const compose = lane.open(actor, rows);
  const untried: string[] = [];
  let cappedFor = 0;
  await mapLimited(rows, CONNECTIONS, async (row) => {
    if (cappedFor || Date.now() > deadline) return void untried.push(row.id);
    const { allowed, retryAfterSeconds } = await consume(counter, mailSettings().MAIL_RATE_LIMIT);
    if (!allowed) {
      cappedFor = retryAfterSeconds;
      return void untried.push(row.id);
    }
    const data = await attempt(row, compose, courier, actor.workspace.locales[0]);
    if (data.status === "skipped" || NEVER_OFFERED.includes(data.reason)) await refund(counter);
    // One that was cancelled meanwhile stays so, unless it has in fact gone.
    const where = { id: row.id, ...(data.status !== "sent" && { status: "pending" }) };
    await inWorkspace(actor, ({ db }) => db.emailMessage.updateMany({ where, data }));
  });
  if (!untried.length) return true;
  await inWorkspace(actor, async ({ db }) => {
    await db.emailMessage.updateMany({
      where: { id: { in: untried }, status: "pending" },
      data: { next_attempt_at: after(-1) },
    });
    if (!cappedFor) return;
    await db.$executeRaw`
      UPDATE email_messages SET reason = 'rate_cap', detail = NULL, next_attempt_at = ${after(cappedFor)} WHERE ${dueIn(lane)}`;
  });
  return false;
}

/** One turn of sending a workspace's due messages. Each is recorded as it goes, so a crash repeats at most a few. */
export async function deliverDue(actor: Actor, lane: Lane): Promise<void> {
  if (!canSendMail()) return;
  const deadline = Date.now() + TURN_MS;
  const courier = await openCourier();
  try {
    while (Date.now() < deadline) {
      const rows = await claim(actor, lane);
      if (!rows.length || !(await sendClaimed(actor, lane, rows, courier, deadline + TURN_MS))) return;
    }
  } finally {
    courier.close();
  }
}
