import { passwordChangeSchema, passwordResetSchema, profileSchema } from "@/lib/core/account";
import { AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Db, User } from "../db";
import { unscoped } from "../db/client";
import { hashToken } from "../secrets";
import { FEW_ATTEMPTS, limitGuesses } from "./attempts";
import { assertNotLocked, hashPassword, verifyPassword } from "./passwords";
import { readForm } from "./read-form";
import { revokeOtherSessions, type SignedIn } from "./sessions";

const FRESH_SESSION_MS = 10 * 60 * 1000;

export interface Security {
  hasPassword: boolean;
  twoFactor: boolean;
  recoveryCodesLeft: number;
  linked: boolean;
}

export async function securityOf({ user }: SignedIn): Promise<Security> {
  const row = await unscoped().user.findUniqueOrThrow({ where: { id: user.id }, include: { identities: true } });
  return {
    hasPassword: row.password_hash !== null,
    twoFactor: row.totp_enabled_at !== null,
    recoveryCodesLeft: row.recovery_codes.length,
    linked: row.identities.length > 0,
  };
}

/** Before any change to how an account is entered: an unattended browser must not be enough. */
export async function confirmIdentity({ sessionId, user }: SignedIn, password: string): Promise<void> {
  const session = await unscoped().session.findUnique({ where: { id: sessionId }, include: { user: true } });
  if (!session) throw new AppError("unauthorized", msg("core.errors.signed_out"));
  const stored = session.user.password_hash;
  if (!stored) {
    if (Date.now() - session.created_at.getTime() < FRESH_SESSION_MS) return;
    throw new AppError("forbidden", msg("auth.errors.sign_in_again"));
  }
  await limitGuesses([[`confirm:${user.id}`, FEW_ATTEMPTS]], async () => {
    if (await verifyPassword(stored, password)) return;
    throw invalidField("current_password", msg("auth.errors.wrong_password"));
  });
}

export async function updateProfile({ user }: SignedIn, input: unknown): Promise<void> {
  await unscoped().user.update({ where: { id: user.id }, data: readForm(profileSchema, input) });
}

export async function changePassword(session: SignedIn, input: unknown): Promise<void> {
  const { current_password, password } = readForm(passwordChangeSchema, input);
  await confirmIdentity(session, current_password);
  const { id, email } = session.user;
  const password_hash = await hashPassword(password, email, id);
  await unscoped().user.update({ where: { id }, data: { password_hash, reset_token_hash: null } });
  await revokeOtherSessions(session);
}

function awaitingReset(token: string) {
  return { reset_token_hash: hashToken(token), reset_expires_at: { gt: new Date() } };
}

export function findReset(token: string): Promise<Pick<User, "id" | "email" | "password_hash"> | null> {
  const select = { id: true, email: true, password_hash: true };
  return unscoped().user.findFirst({ where: awaitingReset(token), select });
}

/** Shuts out whoever knew the old password: their sessions end, and any provider they linked is unlinked. */
export async function shutOutOthers(db: Db, user_id: string, keptSession?: string): Promise<void> {
  await db.session.deleteMany({ where: { user_id, id: { not: keptSession } } });
  await db.identity.deleteMany({ where: { user_id } });
}

export async function resetPassword(token: string, input: unknown): Promise<{ userId: string }> {
  const spent = new AppError("forbidden", msg("auth.errors.reset_link"));
  const user = await findReset(token);
  if (!user) throw spent;
  const { password } = readForm(passwordResetSchema, input);
  await assertNotLocked(user.password_hash, password);
  const password_hash = await hashPassword(password, user.email, user.id);
  await unscoped().$transaction(async (db) => {
    const data = { password_hash, reset_token_hash: null };
    if (!(await db.user.updateMany({ where: awaitingReset(token), data })).count) throw spent;
    await shutOutOthers(db, user.id);
  });
  return { userId: user.id };
}
