import { type Authority, can } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { teamManifest } from "../manifest";
import { beyondReach, type HeldRole, roleName } from "./held-role";

export async function deleteKey(context: Context, key: HeldRole & { id: string; name: string }): Promise<void> {
  const { db, actor, audit } = context;
  await db.$executeRaw`
    WITH gone AS (DELETE FROM api_keys WHERE id = ${key.id} RETURNING parent_id)
    UPDATE api_keys SET parent_id = gone.parent_id FROM gone WHERE api_keys.parent_id = ${key.id}`;
  await db.invitation.deleteMany({ where: { created_by_id: key.id } });
  audit({ action: "api_keys.revoke", target_id: key.id, label: key.name, before: { role: roleName(key, actor) } });
}

export async function deleteInvitation(
  { db, audit }: Context,
  { id, email }: { id: string; email: string },
): Promise<void> {
  const { count } = await db.invitation.deleteMany({ where: { id } });
  if (count) audit({ action: "invitations.revoke", target_id: id, label: email });
}

export async function exceeds(context: Context, held: HeldRole, holder: Authority): Promise<boolean> {
  return Boolean(await beyondReach({ ...context, actor: { ...context.actor, ...holder } }, held));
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
  const { db } = context;
  const theirs = { where: { created_by_id: makerId }, include: { custom_role: true } };
  const mayInvite = left && can(left, teamManifest.permissions.manageMembers);

  for (const invitation of await db.invitation.findMany(theirs)) {
    if (!mayInvite || (await exceeds(context, invitation, left))) await deleteInvitation(context, invitation);
  }
  if (keepKeys) return;
  for (const key of await db.apiKey.findMany(theirs)) {
    if (!left || (await exceeds(context, key, left))) await deleteKey(context, key);
  }
}
