// Mail about an account belongs to no workspace, so it has a queue of its own that no outbox shows.
import { createHmac } from "node:crypto";
import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import type { AccountEmail, Db, Prisma } from "../db";
import { unscoped } from "../db/client";
import { env } from "../env";
import { canSendMail } from "../mail/settings";
import { isSameSecret, keyFor } from "../secrets";

const KINDS = {
  "password-reset": { hours: 1, path: "/forgot-password" },
  "address-check": { hours: 24, path: "/check-address" },
  "address-changed": { hours: 72, path: null },
} as const;

export type AccountEmailKind = keyof typeof KINDS;

type Order = Pick<Prisma.AccountEmailCreateInput, "address" | "locale" | "user_id" | "accounts">;

export function assertMailWorks(): void {
  if (!canSendMail()) throw new AppError("conflict", msg("mail.account.no_smtp"));
}

export async function queueAccountEmail(kind: AccountEmailKind, order: Order, db: Db = unscoped()): Promise<void> {
  const expires_at = new Date(Date.now() + KINDS[kind].hours * 3_600_000);
  await db.accountEmail.create({ data: { id: newId("aml"), kind, expires_at, ...order } });
}

/** Derived and never stored: the database does not give it away, and a message sent twice holds the same link. */
function tokenOf(id: string): string {
  return `${id}.${createHmac("sha256", keyFor("account-links")).update(id).digest("base64url")}`;
}

export function linkOf({ id, kind }: AccountEmail): string | null {
  const { path } = KINDS[kind as AccountEmailKind];
  return path && `${env().APP_URL}${path}/${tokenOf(id)}`;
}

/** The message whose link this is, while the link works. */
export async function findByLink(kind: AccountEmailKind, token: string): Promise<AccountEmail | null> {
  const [id = ""] = token.split(".");
  if (!isSameSecret(token, tokenOf(id))) return null;
  return unscoped().accountEmail.findFirst({ where: { id, kind, expires_at: { gt: new Date() } } });
}

/** False when another request used the link first. */
export async function spendLink(db: Db, { id }: AccountEmail): Promise<boolean> {
  return (await db.accountEmail.deleteMany({ where: { id } })).count > 0;
}

/** Claiming moves the next attempt past the SMTP timeouts, so a worker's death only delays a message. */
export function claimAccountEmails(most: number): Promise<AccountEmail[]> {
  return unscoped().$queryRaw`
    UPDATE account_emails SET next_attempt_at = now() + interval '90 seconds', tries = tries + 1
    WHERE id = ANY (ARRAY(
      SELECT id FROM account_emails WHERE next_attempt_at <= now() AND expires_at > now()
      ORDER BY next_attempt_at LIMIT ${most} FOR UPDATE SKIP LOCKED))
    RETURNING *`;
}

/** Without a wait, the message is not tried again. */
export async function settleAccountEmail({ id }: AccountEmail, waitSeconds?: number): Promise<void> {
  const next_attempt_at = waitSeconds === undefined ? null : new Date(Date.now() + waitSeconds * 1000);
  await unscoped().accountEmail.updateMany({ where: { id }, data: { next_attempt_at } });
}

export async function forgetExpiredAccountEmails(): Promise<void> {
  await unscoped().accountEmail.deleteMany({ where: { expires_at: { lt: new Date() } } });
}
