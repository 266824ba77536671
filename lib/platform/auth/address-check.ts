// A link proves a mailbox and a session proves an account. Only both together verify. docs/accounts.md has the reasons.
import { passwordResetSchema } from "@/lib/core/account";
import { addressChangeSchema } from "@/lib/core/account-links";
import { AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { AccountEmail, User } from "../db";
import { unscoped } from "../db/client";
import { isMailbox } from "../mail/mailbox";
import { confirmIdentity, shutOutOthers } from "./account";
import { assertMailWorks, findByLink, queueAccountEmail, spendLink } from "./account-emails";
import { countAttempt } from "./attempts";
import { hasVerifiedAccount } from "./invitations";
import { mergeInto } from "./merge-accounts";
import { hashPassword, verifyPassword } from "./passwords";
import { readForm } from "./read-form";
import type { SignedIn } from "./sessions";

const HOURLY = { attempts: 5, seconds: 3600 };

export interface AddressCheck {
  address: string;
  /**
   * What confirming does: `verify` the account at the address, the same with a `new_password`, or `merge` it into the
   * address's verified account. Nothing, when the address is `taken` or the link is for an `other_account`.
   */
  step: "verify" | "new_password" | "merge" | "taken" | "other_account";
}

async function sendCheck({ user }: SignedIn, address: string): Promise<void> {
  await countAttempt([
    [`address-check:user:${user.id}`, HOURLY],
    [`address-check:email:${address}`, { ...HOURLY, attempts: 10 }],
  ]);
  await unscoped().$transaction(async (db) => {
    await db.accountEmail.deleteMany({ where: { user_id: user.id, kind: "address-check", address: { not: address } } });
    await queueAccountEmail("address-check", { address, locale: user.locale, user_id: user.id }, db);
  });
}

export async function requestAddressCheck(session: SignedIn): Promise<void> {
  assertMailWorks();
  if (session.user.verified) throw new AppError("conflict", msg("mail.account.already_verified"));
  await sendCheck(session, session.user.email);
}

/** Whether another account has the new address is told only to whoever opens the link. */
export async function requestAddressChange(session: SignedIn, input: unknown): Promise<void> {
  assertMailWorks();
  const { email, current_password } = readForm(addressChangeSchema, input);
  if (!isMailbox(email)) throw invalidField("email", msg("core.validation.format", { format: "email" }));
  if (email === session.user.email) throw invalidField("email", msg("mail.account.same_address"));
  await confirmIdentity(session, current_password);
  await sendCheck(session, email);
}

/** The address that a link is waiting at, if one is. */
export async function awaitedAddress({ user }: SignedIn): Promise<string | null> {
  const where = { user_id: user.id, kind: "address-check", expires_at: { gt: new Date() } };
  return (await unscoped().accountEmail.findFirst({ where, orderBy: { id: "desc" } }))?.address ?? null;
}

async function stepFor({ user_id, address }: AccountEmail, user: User): Promise<AddressCheck["step"]> {
  if (user_id !== user.id) return "other_account";
  if (user.verified_at && user.email === address) return "verify";
  if (await hasVerifiedAccount(address)) return user.verified_at ? "taken" : "merge";
  // Whoever made an unverified account may have chosen its password and passed it on.
  return !user.verified_at && user.password_hash ? "new_password" : "verify";
}

async function open(token: string, session: SignedIn) {
  const link = await findByLink("address-check", token);
  const user = link && (await unscoped().user.findUnique({ where: { id: session.user.id } }));
  return link && user && { link, user, step: await stepFor(link, user) };
}

export async function findAddressCheck(token: string, session: SignedIn): Promise<AddressCheck | null> {
  const check = await open(token, session);
  return check && { address: check.link.address, step: check.step };
}

async function freshPassword(user: User, address: string, input: unknown): Promise<string> {
  const { password } = readForm(passwordResetSchema, input);
  if (await verifyPassword(user.password_hash ?? "", password)) {
    throw invalidField("password", msg("mail.account.same_password"));
  }
  return hashPassword(password, address, user.id);
}

/** After `merged`, the session's account is gone, and the person signs in to the verified one. */
export async function confirmAddress(token: string, session: SignedIn, input: unknown): Promise<"verified" | "merged"> {
  const spent = new AppError("forbidden", msg("mail.account.check_link"));
  const check = await open(token, session);
  if (!check) throw spent;
  const { link, user, step } = check;
  const { address } = link;
  if (step === "taken" || step === "other_account") {
    throw new AppError("forbidden", msg(`mail.account.steps.${step}`, { address, current: user.email }));
  }
  const password_hash = step === "new_password" ? await freshPassword(user, address, input) : undefined;

  return unscoped().$transaction(async (db) => {
    await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`address ${address}`}, 0))`;
    if (!(await spendLink(db, link))) throw spent;
    const holder = await db.user.findFirst({
      where: { email: address, verified_at: { not: null }, id: { not: user.id } },
    });
    if (Boolean(holder) !== (step === "merge")) throw new AppError("conflict", msg("mail.account.changed_meanwhile"));
    if (holder) {
      await mergeInto(db, user, holder);
      return "merged";
    }
    const standing = { email: address, verified_at: new Date(), confined_to_id: null };
    await db.user.update({ where: { id: user.id }, data: { ...standing, password_hash, reset_token_hash: null } });
    await db.accountEmail.deleteMany({ where: { user_id: user.id } });
    if (password_hash) await shutOutOthers(db, user.id, session.sessionId);
    else await db.session.deleteMany({ where: { user_id: user.id, id: { not: session.sessionId } } });
    if (address !== user.email)
      await queueAccountEmail("address-changed", { address: user.email, locale: user.locale }, db);
    return "verified";
  });
}
