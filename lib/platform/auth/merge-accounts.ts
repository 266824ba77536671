import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Db, User } from "../db";

/** Moves an unverified account's membership to its owner's verified account, and deletes it. No credential moves. */
export async function mergeInto(db: Db, account: User, verified: User): Promise<void> {
  if (await db.member.count({ where: { user_id: verified.id, workspace_id: account.confined_to_id ?? "" } })) {
    throw new AppError("conflict", msg("team.errors.already_member", { email: verified.email }));
  }
  await db.member.updateMany({ where: { user_id: account.id }, data: { user_id: verified.id } });
  const theirs = { where: { created_by_id: account.id }, data: { created_by_id: verified.id } };
  await db.apiKey.updateMany(theirs);
  await db.invitation.updateMany(theirs);
  const arranged = { where: { owner_id: account.id }, data: { owner_id: verified.id } };
  await db.savedView.updateMany(arranged);
  await db.viewPreference.updateMany(arranged);
  await db.user.delete({ where: { id: account.id } });
}
