import { can } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import type { ApiKey, Invitation } from "@/lib/platform/db";
import { teamManifest } from "../manifest";
import { authorityOf, type HeldRole } from "./held-role";
import { exceeds } from "./withdraw-grants";

interface Grants {
  keys: (ApiKey & HeldRole)[];
  invitations: (Invitation & HeldRole)[];
}

const withRole = { include: { custom_role: true } };

/**
 * The keys and invitations that are more than one of their makers holds, where either side has the custom role.
 * A key's makers are the member who began its chain, and each key between.
 */
export async function outgrownGrants(context: Context, roleId: string): Promise<Grants> {
  const { db } = context;
  const keys = await db.apiKey.findMany(withRole);
  const holders = new Map<string | null, HeldRole & { parent_id?: string | null }>([
    ...(await db.member.findMany(withRole)).map((member) => [member.user_id, member] as const),
    ...keys.map((key) => [key.id, key] as const),
  ]);
  const verdicts = new Map<string, boolean>();

  function chainFrom(id: string | null): HeldRole[] {
    const chain = [];
    for (let next = holders.get(id); next; next = holders.get(next.parent_id ?? null)) chain.push(next);
    return chain;
  }

  async function isOutgrown(held: HeldRole, makers: HeldRole[]): Promise<boolean> {
    for (const maker of makers.map(authorityOf)) {
      const roles = [authorityOf(held).role, maker.role];
      if (!roles.includes(roleId)) continue;
      if (!verdicts.has(roles.join())) verdicts.set(roles.join(), await exceeds(context, held, maker));
      if (verdicts.get(roles.join())) return true;
    }
    return false;
  }

  const outgrown: Grants = { keys: [], invitations: [] };
  for (const key of keys) {
    if (await isOutgrown(key, [key.parent_id, key.created_by_id].flatMap(chainFrom))) outgrown.keys.push(key);
  }
  for (const invitation of await db.invitation.findMany(withRole)) {
    const maker = holders.get(invitation.created_by_id);
    if (!maker) continue;
    const mayNotInvite =
      maker.custom_role?.id === roleId && !can(authorityOf(maker), teamManifest.permissions.manageMembers);
    if (mayNotInvite || (await isOutgrown(invitation, [maker]))) outgrown.invitations.push(invitation);
  }
  return outgrown;
}
