// A provider's account is known by issuer and subject. The address it reports is never used to find anyone.
import { confirmationSchema, nameSchema, type Origin } from "@/lib/core/account";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { unscoped } from "../db/client";
import { confirmIdentity, securityOf } from "./account";
import { findInvitation, joinAsNewAccount } from "./invitations";
import { readForm } from "./read-form";
import type { SignedIn } from "./sessions";

export interface ProviderAccount {
  issuer: string;
  subject: string;
  name?: string | null;
}

export async function userOfIdentity({ issuer, subject }: ProviderAccount): Promise<string | null> {
  return (await unscoped().identity.findUnique({ where: { issuer_subject: { issuer, subject } } }))?.user_id ?? null;
}

/** False when it already belongs to another account. */
export async function linkIdentity({ user }: SignedIn, { issuer, subject }: ProviderAccount): Promise<boolean> {
  await unscoped().identity.createMany({ data: { issuer, subject, user_id: user.id }, skipDuplicates: true });
  return (await userOfIdentity({ issuer, subject })) === user.id;
}

export async function unlinkIdentities(session: SignedIn, input: unknown): Promise<void> {
  if (!(await securityOf(session)).hasPassword) throw new AppError("forbidden", msg("auth.errors.only_way_in"));
  await confirmIdentity(session, readForm(confirmationSchema, input).current_password);
  await unscoped().identity.deleteMany({ where: { user_id: session.user.id } });
}

/** Makes an account with no password from an invitation. Null when the link is no longer good. */
export async function joinWithIdentity(
  token: string,
  { issuer, subject, name }: ProviderAccount,
  from: Origin = {},
): Promise<string | null> {
  const invitation = await findInvitation(token);
  if (!invitation) return null;
  const credentials = {
    name: nameSchema.safeParse(name).data ?? invitation.email.slice(0, invitation.email.indexOf("@")),
    identities: { create: { issuer, subject } },
  };
  return (await joinAsNewAccount(token, credentials, from)).userId;
}
