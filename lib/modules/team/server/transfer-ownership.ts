import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { keepKeysSchema, memberSchema } from "../schema";
import { findMember, lockTeam, MEMBER_RELATIONS, showMember } from "./member-rows";
import { setRole } from "./update-member";

export const transferOwnership = defineOperation({
  name: "members.transfer_ownership",
  summary: "Make a member an owner. The caller becomes an admin; with an API key, every other owner does.",
  permission: teamManifest.permissions.own,
  route: { method: "POST", path: "/members/{id}/transfer-ownership" },
  input: keepKeysSchema,
  output: memberSchema,
  async run(context, { id, keep_keys }) {
    const { db, actor, audit } = context;
    await lockTeam(context);
    const heir = await findMember(context, id);
    if (heir.user_id === actor.id) throw new AppError("invalid", msg("team.errors.transfer_to_self"));
    const leaving = await db.member.findMany({
      where: { role: "owner", id: { not: id }, ...(actor.type === "user" && { user_id: actor.id }) },
      include: MEMBER_RELATIONS,
    });
    await setRole(context, heir, { role: "owner", custom_role: null }, true);
    for (const owner of leaving) await setRole(context, owner, { role: "admin", custom_role: null }, keep_keys);
    audit({ target_id: id, label: heir.user.name });
    return showMember(context, id);
  },
});
