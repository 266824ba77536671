import { setTimeout as sleep } from "node:timers/promises";
import type { AccountChoice, Origin } from "@/lib/core/account";
import { emailedResetSchema, forgotPasswordSchema } from "@/lib/core/account-links";
import { AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { AccountEmail } from "../db";
import { unscoped } from "../db/client";
import { hashToken } from "../secrets";
import { shutOutOthers } from "./account";
import { assertMailWorks, findByLink, queueAccountEmail, spendLink } from "./account-emails";
import { countAttempt, networkOf } from "./attempts";
import { assertNotLocked, hashPassword } from "./passwords";
import { readForm } from "./read-form";

const PER_NETWORK = { attempts: 20, seconds: 3600 };
const PER_ADDRESS = { attempts: 5, seconds: 3600 };
/** Longer than the work takes, so that the time of the reply says nothing about the address. */
const REPLY_MS = 300;

interface Resettable extends AccountChoice {
  password_hash: string;
}

/** One with no password signs in through its provider, and a mailbox must not be a way round that. */
function accountsWithPassword(email: string) {
  return unscoped().user.findMany({
    where: { email, password_hash: { not: null } },
    select: {
      id: true,
      locale: true,
      password_hash: true,
      members: { select: { workspace: { select: { name: true } } } },
    },
    orderBy: [{ verified_at: { sort: "asc", nulls: "last" } }, { id: "asc" }],
  });
}

async function queueReset(address: string): Promise<void> {
  const users = await accountsWithPassword(address);
  if (!users[0]) return;
  const accounts = Object.fromEntries(users.map(({ id, password_hash }) => [id, hashToken(password_hash ?? "")]));
  await queueAccountEmail("password-reset", { address, locale: users[0].locale, accounts });
}

/**
 * Answers alike whether or not the address has an account. It sends one message however many accounts claim the
 * address, and leaves earlier links working, so that a stranger can neither flood its owner nor keep them out.
 */
export async function requestPasswordReset(input: unknown, from: Origin = {}): Promise<void> {
  assertMailWorks();
  const { email } = readForm(forgotPasswordSchema, input);
  await countAttempt([
    [`forgot:network:${networkOf(from)}`, PER_NETWORK],
    [`forgot:email:${email}`, PER_ADDRESS],
  ]);
  await Promise.all([queueReset(email), sleep(REPLY_MS)]);
}

/** Those that still have the address and the password that they had when the link was asked for. */
async function resettable({ address, accounts }: AccountEmail): Promise<Resettable[]> {
  const fingerprints = accounts as Record<string, string>;
  return (await accountsWithPassword(address)).flatMap(({ id, password_hash, members }) =>
    password_hash && fingerprints[id] === hashToken(password_hash)
      ? { id, password_hash, workspaces: members.map(({ workspace }) => workspace.name) }
      : [],
  );
}

export async function findEmailedReset(token: string): Promise<{ email: string; accounts: AccountChoice[] } | null> {
  const link = await findByLink("password-reset", token);
  const accounts = link ? await resettable(link) : [];
  if (!link || !accounts.length) return null;
  return { email: link.address, accounts: accounts.map(({ id, workspaces }) => ({ id, workspaces })) };
}

/** It never verifies the address: the account may be an impostor's, with their second factor on it. */
export async function resetByEmail(token: string, input: unknown): Promise<{ userId: string }> {
  const spent = new AppError("forbidden", msg("mail.account.reset_link"));
  const link = await findByLink("password-reset", token);
  const accounts = link ? await resettable(link) : [];
  if (!link || !accounts.length) throw spent;
  const { password, account } = readForm(emailedResetSchema, input);
  const chosen = !account && accounts.length === 1 ? accounts[0] : accounts.find(({ id }) => id === account);
  if (!chosen) throw invalidField("account", msg("mail.account.choose"));
  await assertNotLocked(chosen.password_hash, password);

  const data = { password_hash: await hashPassword(password, link.address, chosen.id), reset_token_hash: null };
  await unscoped().$transaction(async (db) => {
    const where = { id: chosen.id, email: link.address, password_hash: chosen.password_hash };
    if (!(await spendLink(db, link)) || !(await db.user.updateMany({ where, data })).count) throw spent;
    await shutOutOthers(db, chosen.id);
  });
  return { userId: chosen.id };
}
