import type { SearchSource } from "@/lib/platform/server-module";
import { teamManifest } from "../manifest";
import { memberList } from "./list-members";
import { MEMBER_RELATIONS } from "./member-rows";

export const searchMembers: SearchSource = {
  label: "team.members.title",
  icon: "users",
  permission: teamManifest.permissions.readMembers,
  async search(context, search, take) {
    const where = await memberList.where(context, { search, filter: {} });
    const members = await context.db.member.findMany({ where, take, include: MEMBER_RELATIONS });
    return members.map(({ user }) => ({
      title: user.name,
      subtitle: user.email,
      path: `/settings/members?search=${encodeURIComponent(user.email)}`,
    }));
  },
};
