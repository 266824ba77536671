import { type Authority, can } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { teamManifest } from "../manifest";
import { beyondReach, type HeldRole, roleName } from "./held-role";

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
  makerId: string,
  left: Authority | null,
  { keepKeys = false } = {},
): Promise<void> {
  const { db, audit } = context;
  const theirs = { where: { created_by_id: makerId }, include: { custom_role: true } };
  const exceeds = async (held: HeldRole): Promise<boolean> =>
    !left || Boolean(await beyondReach({ ...context, actor: { ...context.actor, ...left } }, held));
  const mayInvite = left && can(left, teamManifest.permissions.manageMembers);

  for (const invitation of await db.invitation.findMany(theirs)) {
    if (mayInvite && !(await exceeds(invitation))) continue;
    await db.invitation.deleteMany({ where: { id: invitation.id } });
    audit({ action: "invitations.revoke", target_id: invitation.id, label: invitation.email });
  }
  if (keepKeys) return;
  for (const key of await db.apiKey.findMany(theirs)) if (await exceeds(key)) await deleteKey(context, key);
}
