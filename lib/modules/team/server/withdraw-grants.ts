import { type Authority, can } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { teamManifest } from "../manifest";
import { excessOver } from "../schema";
import { authorityOf, type HeldRole, roleName } from "./held-role";

export async function deleteKey(context: Context, key: HeldRole & { id: string; name: string }): Promise<void> {
  const { db, actor, audit } = context;
  await db.apiKey.deleteMany({ where: { id: key.id } });
  await db.invitation.deleteMany({ where: { created_by_id: key.id } });
  audit({ action: "api_keys.revoke", target_id: key.id, label: key.name, before: { role: roleName(key, actor) } });
}

/**
 * Someone who made a link or a key still holds it, and could use it to take back what they have lost.
 * `left` is what they may do from now on: null once they are removed.
 */
export async function withdrawGrants(
  context: Context,
  userId: string,
  left: Authority | null,
  { keepKeys = false } = {},
): Promise<void> {
  const { db, audit } = context;
  const theirs = { where: { created_by_id: userId }, include: { custom_role: true } };
  const exceeds = (held: HeldRole): boolean => !left || Boolean(excessOver(left, authorityOf(held)));
  const mayInvite = left && can(left, teamManifest.permissions.manageMembers);

  for (const invitation of await db.invitation.findMany(theirs)) {
    if (mayInvite && !exceeds(invitation)) continue;
    await db.invitation.deleteMany({ where: { id: invitation.id } });
    audit({ action: "invitations.revoke", target_id: invitation.id, label: invitation.email });
  }
  if (keepKeys) return;
  for (const key of await db.apiKey.findMany(theirs)) if (exceeds(key)) await deleteKey(context, key);
}
