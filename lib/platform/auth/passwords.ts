import { randomBytes } from "node:crypto";
import { hash, verify } from "@node-rs/argon2";
import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { unscoped } from "../db/client";
import { hashToken, isSameSecret } from "../secrets";

// OWASP's minimum for argon2id.
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };
const LOCK = "!";

/** Keyboards differ in how they compose the same accented letter. */
function normalise(password: string): string {
  return password.normalize("NFKC");
}

/** A stored hash reads `$argon2id$v=19$m=…,t=…,p=…$salt$digest`. */
function hashLike(stored: string, password: string): Promise<string> {
  const [, , , cost = "", salt = ""] = stored.split("$");
  const [memoryCost, timeCost, parallelism] = (cost.match(/\d+/g) ?? []).map(Number);
  return hash(normalise(password), { memoryCost, timeCost, parallelism, salt: Buffer.from(salt, "base64") });
}

/**
 * Accounts that claim one address share a salt. Signing in then costs one hash however many there are,
 * so a crowd of impostors can neither slow the real owner down nor push them out of a capped search.
 */
export async function hashPassword(password: string, email: string, userId?: string): Promise<string> {
  const sibling = await unscoped().user.findFirst({
    where: { email, id: { not: userId }, password_hash: { not: null } },
    select: { password_hash: true },
  });
  const salt = sibling?.password_hash?.split("$")[4];
  return hash(normalise(password), { ...COST, salt: salt ? Buffer.from(salt, "base64") : randomBytes(16) });
}

/** Knows an account's password again. Its stored hash would not do: that salt depends on who else has the address. */
export function passwordMark(password: string, userId: string): Promise<string> {
  return hash(normalise(password), { ...COST, salt: Buffer.from(hashToken(userId)) }).then(hashToken);
}

export async function verifyPassword(stored: string, password: string): Promise<boolean> {
  return !stored.startsWith(LOCK) && verify(stored, normalise(password));
}

/** A locked hash opens nothing. It is kept so that the same password cannot be chosen again. */
export function locked(stored: string): string {
  return LOCK + stored;
}

/** Refuses the password that was locked, which someone else may know. */
export async function assertNotLocked(stored: string | null, password: string): Promise<void> {
  if (stored?.startsWith(LOCK) && (await verifyPassword(stored.slice(LOCK.length), password))) {
    throw invalidField("password", msg("auth.errors.old_password"));
  }
}

/** The accounts that this password opens. An unknown address takes as long as a known one. */
export async function openedBy<T extends { password_hash: string | null }>(
  accounts: T[],
  password: string,
): Promise<T[]> {
  const attempts = new Map<string, string>();
  const opened: T[] = [];
  for (const account of accounts) {
    const stored = account.password_hash;
    if (!stored) continue;
    const recipe = stored.slice(0, stored.lastIndexOf("$"));
    const attempt = attempts.get(recipe) ?? (await hashLike(stored, password));
    attempts.set(recipe, attempt);
    if (isSameSecret(attempt, stored)) opened.push(account);
  }
  if (!attempts.size) await hash(normalise(password), COST);
  return opened;
}
