import { writeCustomValues } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { memberChangesSchema, memberSchema } from "../schema";
import { assertWithinReach, authorityOf, columnsOf, type HeldRole, roleName, roleToGrant } from "./held-role";
import { assertNotLastOwner, findMember, lockTeam, type MemberRow, showMember } from "./member-rows";
import { withdrawGrants } from "./withdraw-grants";

export async function setRole(context: Context, member: MemberRow, held: HeldRole, keepKeys: boolean): Promise<void> {
  const { db, actor, audit } = context;
  if (authorityOf(member).role === authorityOf(held).role) return;
  await assertWithinReach(context, member);
  await assertNotLastOwner(context, member);
  await db.member.update({ where: { id: member.id }, data: columnsOf(held) });
  audit({
    action: "members.change_role",
    target_id: member.id,
    label: member.user.name,
    before: { role: roleName(member, actor) },
    after: { role: roleName(held, actor) },
  });
  await withdrawGrants(context, member.user_id, authorityOf(held), { keepKeys });
}

export const updateMember = defineOperation({
  name: "members.update",
  summary: "Change a member's role or custom fields.",
  permission: teamManifest.permissions.manageMembers,
  route: { method: "PATCH", path: "/members/{id}" },
  input: memberChangesSchema,
  output: memberSchema,
  audited: false,
  async run(context, { id, role, keep_keys, custom = {} }) {
    await lockTeam(context);
    const member = await findMember(context, id);
    if (role && role !== authorityOf(member).role) {
      await setRole(context, member, await roleToGrant(context, role), keep_keys);
    }
    if (Object.keys(custom).length) {
      await writeCustomValues(context, "members", id, custom);
      // Values may be private, so the log names only the fields.
      context.audit({ target_id: id, label: member.user.name, after: { changed_fields: Object.keys(custom) } });
    }
    return showMember(context, id);
  },
});
