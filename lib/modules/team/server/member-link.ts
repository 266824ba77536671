import type { Link } from "@/lib/platform/columns";
import { teamManifest } from "../manifest";

/** For a column of another table that points at a member. */
export const memberLink: Link = {
  permission: teamManifest.permissions.readMembers,
  async names({ db }, ids) {
    const select = { id: true, user: { select: { name: true } } };
    const members = await db.member.findMany({ where: { id: { in: ids } }, select });
    return new Map(members.map(({ id, user }) => [id, user.name]));
  },
};
