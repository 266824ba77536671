// The inviter holds the link, so using it proves nothing about the address. docs/accounts.md has the rules.
import { joinSchema, type Origin } from "@/lib/core/account";
import { AppError } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import type { Db, Prisma } from "../db";
import { unscoped } from "../db/client";
import { insertMember } from "../directory/insert-member";
import { hashToken } from "../secrets";
import { hashPassword } from "./passwords";
import { readForm } from "./read-form";
import type { SignedIn } from "./sessions";

const RELATED = { workspace: { select: { slug: true, name: true } }, custom_role: { select: { name: true } } } as const;

export type OpenInvitation = Prisma.InvitationGetPayload<{ include: typeof RELATED }>;

export interface Joined {
  userId: string;
  slug: string;
}

/** How someone new will sign in. */
type Credentials = Pick<Prisma.UserUncheckedCreateInput, "name" | "password_hash" | "identities">;

export function findInvitation(token: string, db: Db = unscoped()): Promise<OpenInvitation | null> {
  const where = { token_hash: hashToken(token), expires_at: { gt: new Date() } };
  return db.invitation.findFirst({ where, include: RELATED });
}

function spentLink(): AppError {
  return new AppError("not_found", msg("auth.errors.invitation_link"));
}

async function spend(db: Db, token: string): Promise<OpenInvitation> {
  const invitation = await findInvitation(token, db);
  const where = { token_hash: hashToken(token) };
  if (!invitation || !(await db.invitation.deleteMany({ where })).count) throw spentLink();
  const { workspace_id, email } = invitation;
  if (await db.member.count({ where: { workspace_id, user: { email } } })) {
    throw new AppError("forbidden", msg("team.errors.already_member", { email }));
  }
  return invitation;
}

export async function hasVerifiedAccount(email: string, db: Db = unscoped()): Promise<boolean> {
  return (await db.user.count({ where: { email, verified_at: { not: null } } })) > 0;
}

/** Why a signed-in person cannot take the invitation with their present account, if they cannot. */
export function obstacleTo({ email }: OpenInvitation, user: SignedIn["user"]): "other_address" | "unverified" | null {
  if (user.email !== email) return "other_address";
  // Even the operator's link must not verify this account, whose password an earlier inviter may know.
  return user.verified ? null : "unverified";
}

export function joinSignedIn(token: string, { user }: SignedIn, from: Origin = {}): Promise<Joined> {
  return unscoped().$transaction(async (db) => {
    const invitation = await spend(db, token);
    const obstacle = obstacleTo(invitation, user);
    if (obstacle) {
      throw new AppError("forbidden", msg(`auth.invite.${obstacle}`, { email: invitation.email, current: user.email }));
    }
    await insertMember(db, user, invitation, from);
    return { userId: user.id, slug: invitation.workspace.slug };
  });
}

/** Never touches an account that already uses the address, and tells an inviter nothing about one. */
export function joinAsNewAccount(token: string, credentials: Credentials, from: Origin = {}): Promise<Joined> {
  return unscoped().$transaction(async (db) => {
    const invitation = await spend(db, token);
    const { email, from_operator, workspace_id } = invitation;
    if (from_operator && (await hasVerifiedAccount(email, db))) {
      throw new AppError("forbidden", msg("auth.invite.has_account", { email }));
    }
    const standing = from_operator ? { verified_at: new Date() } : { confined_to_id: workspace_id };
    const user = await db.user.create({ data: { id: newId("usr"), email, ...credentials, ...standing } });
    await insertMember(db, user, invitation, from);
    return { userId: user.id, slug: invitation.workspace.slug };
  });
}

export async function joinWithPassword(token: string, input: unknown, from: Origin = {}): Promise<Joined> {
  const invitation = await findInvitation(token);
  if (!invitation) throw spentLink();
  const { name, password } = readForm(joinSchema, input);
  return joinAsNewAccount(token, { name, password_hash: await hashPassword(password, invitation.email) }, from);
}
