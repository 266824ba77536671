import { randomBytes } from "node:crypto";
import { Secret, TOTP } from "otpauth";
import { codeSchema, confirmationSchema } from "@/lib/core/account";
import { AppError, invalidField } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { unscoped } from "../db/client";
import { env } from "../env";
import { decrypt, encrypt, hashToken } from "../secrets";
import { confirmIdentity } from "./account";
import { type Counter, FEW_ATTEMPTS, limitGuesses } from "./attempts";
import { readForm } from "./read-form";
import { admitSession, awaitedUser, revokeOtherSessions, type SignedIn } from "./sessions";

const RECOVERY_CODES = 10;
// 80 bits each: too many to search, even with the hashes in hand.
const RECOVERY_LENGTH = 16;
const RECOVERY_ALPHABET = "abcdefghjkmnpqrstuvwxyz234567890";

function compact(code: string): string {
  return code.toLowerCase().replace(/[\s-]/g, "");
}

function newRecoveryCodes(): { codes: string[]; hashes: string[] } {
  const plain = Array.from({ length: RECOVERY_CODES }, () =>
    [...randomBytes(RECOVERY_LENGTH)].map((byte) => RECOVERY_ALPHABET[byte % RECOVERY_ALPHABET.length]).join(""),
  );
  return { codes: plain.map((code) => code.replace(/(.{4})(?!$)/g, "$1-")), hashes: plain.map(hashToken) };
}

/** The time step that a code belongs to, allowing one either side for a drifting clock. */
function stepOf(code: string, sealedSecret: string | null): number | null {
  if (!sealedSecret || !/^\d{6}$/.test(code)) return null;
  const totp = new TOTP({ secret: decrypt(sealedSecret) });
  const timestamp = Date.now();
  const drift = totp.validate({ token: code, timestamp, window: 1 });
  return drift === null ? null : totp.counter({ timestamp }) + drift;
}

/** Each kind is spent by one conditional update, so two requests with one code cannot both pass. */
async function spendCode(userId: string, code: string): Promise<void> {
  const db = unscoped();
  const spentRecovery = await db.$executeRaw`
    UPDATE users SET recovery_codes = array_remove(recovery_codes, ${hashToken(code)})
    WHERE id = ${userId} AND ${hashToken(code)} = ANY(recovery_codes)`;
  if (spentRecovery) return;
  const step = stepOf(code, (await db.user.findUniqueOrThrow({ where: { id: userId } })).totp_secret);
  if (step === null) throw invalidField("code", msg("auth.errors.wrong_code"));
  const where = { id: userId, totp_step: { lt: step } };
  const { count } = await db.user.updateMany({ where, data: { totp_step: step } });
  if (!count) throw invalidField("code", msg("auth.errors.used_code"));
}

export async function signInWithCode(sessionId: string | null, input: unknown): Promise<void> {
  const userId = sessionId && (await awaitedUser(sessionId));
  if (!sessionId || !userId) throw new AppError("unauthorized", msg("auth.errors.code_too_late"));
  const code = compact(readForm(codeSchema, input).code);
  const counters: Counter[] = [
    [`code:${userId}`, FEW_ATTEMPTS],
    [`code:day:${userId}`, { attempts: 50, seconds: 24 * 60 * 60 }],
  ];
  await limitGuesses(counters, () => spendCode(userId, code));
  await admitSession(sessionId);
}

/** Nothing changes for signing in until `enableTwoFactor` shows that the person's app has the secret. */
export async function beginTwoFactor(session: SignedIn, input: unknown): Promise<{ secret: string; uri: string }> {
  await confirmIdentity(session, readForm(confirmationSchema, input).current_password);
  const secret = new Secret({ size: 20 });
  const { count } = await unscoped().user.updateMany({
    where: { id: session.user.id, totp_enabled_at: null },
    data: { totp_secret: encrypt(secret.base32) },
  });
  if (!count) throw new AppError("forbidden", msg("auth.errors.two_factor_on"));
  const label = `${session.user.email} (${new URL(env().APP_URL).hostname})`;
  return { secret: secret.base32, uri: new TOTP({ issuer: translate(msg("core.system")), label, secret }).toString() };
}

/** Returns the recovery codes, which are shown this once. */
export async function enableTwoFactor(session: SignedIn, input: unknown): Promise<string[]> {
  const { id, totp_secret } = await unscoped().user.findUniqueOrThrow({ where: { id: session.user.id } });
  const step = stepOf(compact(readForm(codeSchema, input).code), totp_secret);
  const { codes, hashes } = newRecoveryCodes();
  const enabled =
    step !== null &&
    (await unscoped().user.updateMany({
      where: { id, totp_secret, totp_enabled_at: null },
      data: { totp_enabled_at: new Date(), totp_step: step, recovery_codes: hashes },
    }));
  if (!enabled || !enabled.count) throw invalidField("code", msg("auth.errors.wrong_code"));
  await revokeOtherSessions(session);
  return codes;
}

export async function replaceRecoveryCodes(session: SignedIn, input: unknown): Promise<string[]> {
  await confirmIdentity(session, readForm(confirmationSchema, input).current_password);
  const { codes, hashes } = newRecoveryCodes();
  const { count } = await unscoped().user.updateMany({
    where: { id: session.user.id, totp_enabled_at: { not: null } },
    data: { recovery_codes: hashes },
  });
  if (!count) throw new AppError("forbidden", msg("auth.errors.two_factor_off"));
  return codes;
}

export async function disableTwoFactor(session: SignedIn, input: unknown): Promise<void> {
  await confirmIdentity(session, readForm(confirmationSchema, input).current_password);
  await unscoped().user.update({
    where: { id: session.user.id },
    data: { totp_secret: null, totp_enabled_at: null, recovery_codes: [] },
  });
}
