import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { ACCESS } from "@/lib/core/permissions";
import { byIdSchema } from "@/lib/core/schemas";
import { deleteCustomValues } from "@/lib/modules/collections/server";
import { forgetViews } from "@/lib/modules/views/server";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { keepKeysSchema } from "../schema";
import { assertWithinReach, roleName } from "./held-role";
import { assertNotLastOwner, findMember, lockTeam, MEMBER_RELATIONS, type MemberRow } from "./member-rows";
import { withdrawGrants } from "./withdraw-grants";

/** The database deletes an unverified account along with its one membership. */
async function remove(context: Context, member: MemberRow, keepKeys: boolean): Promise<{ id: string }> {
  const { id, user, user_id } = member;
  await assertNotLastOwner(context, member);
  await context.db.member.delete({ where: { id } });
  await deleteCustomValues(context, "members", [id]);
  await forgetViews(context, user_id);
  const before = { email: user.email, role: roleName(member, context.actor) };
  context.audit({ target_id: id, label: user.name, before });
  await withdrawGrants(context, user_id, null, { keepKeys });
  return { id };
}

export const removeMember = defineOperation({
  name: "members.remove",
  summary: "Remove a member, with the invitations and API keys that they made.",
  permission: teamManifest.permissions.manageMembers,
  route: { method: "DELETE", path: "/members/{id}" },
  input: keepKeysSchema,
  output: byIdSchema,
  async run(context, { id, keep_keys }) {
    await lockTeam(context);
    const member = await findMember(context, id);
    await assertWithinReach(context, member);
    return remove(context, member, keep_keys);
  },
});

export const leaveWorkspace = defineOperation({
  name: "members.leave",
  summary: "Leave the workspace. Only for a signed-in member.",
  permission: ACCESS,
  route: { method: "POST", path: "/workspace/leave" },
  input: keepKeysSchema.omit({ id: true }),
  output: byIdSchema,
  async run(context, { keep_keys }) {
    const { db, actor } = context;
    await lockTeam(context);
    const own = await db.member.findFirst({ where: { user_id: actor.id }, include: MEMBER_RELATIONS });
    return remove(context, found(own, msg("team.errors.not_a_member")), keep_keys);
  },
});
