import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import { escapeLike } from "@/lib/platform/db";
import { defineList, defineOptions } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { memberSchema } from "../schema";
import { roleFilter } from "./held-role";
import { MEMBER_RELATIONS, presentMembers, showMember } from "./member-rows";

const { readMembers } = teamManifest.permissions;

export const memberList = defineList({
  model: "member",
  search: (text) => ({
    AND: text.split(/\s+/).map((word) => {
      const has = { contains: escapeLike(word), mode: "insensitive" } as const;
      return { user: { OR: [{ name: has }, { email: has }] } };
    }),
  }),
  sorts: {
    name: (name) => ({ user: { name } }),
    email: (email) => ({ user: { email } }),
    created_at: "id",
  },
  filters: { role: roleFilter },
  // People join from outside the workspace's transactions.
  cache: false,
});

export const listMembers = defineOperation({
  name: "members.list",
  summary: "List the workspace's members.",
  permission: readMembers,
  route: { method: "GET", path: "/members" },
  input: listQuerySchema,
  output: pageSchema(memberSchema),
  async run(context, query) {
    const { data, meta } = await memberList.page(context, query, (window) =>
      context.db.member.findMany({ ...window, include: MEMBER_RELATIONS }),
    );
    return { data: await presentMembers(context, data), meta };
  },
});

export const listMemberOptions = defineOptions(memberList, listMembers);

export const getMember = defineOperation({
  name: "members.get",
  summary: "Read one member.",
  permission: readMembers,
  route: { method: "GET", path: "/members/{id}" },
  input: byIdSchema,
  output: memberSchema,
  run: (context, { id }) => showMember(context, id),
});
