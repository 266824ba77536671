import { z } from "zod";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import { fieldSchema } from "@/lib/modules/collections/schema";
import { customFieldOptions, customFields, matchCustomValues } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { escapeLike } from "@/lib/platform/db";
import { defineList, defineOptions, type Filter } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { memberSchema } from "../schema";
import { roleFilter } from "./held-role";
import { MEMBER_RELATIONS, presentMembers, showMember } from "./member-rows";

const { readMembers } = teamManifest.permissions;

async function customFilters(context: Context): Promise<Record<string, Filter<"member">>> {
  const filters = (await customFields(context, "members")).map(({ key }): [string, Filter<"member">] => [
    `custom.${key}`,
    {
      where: async (value) => ({ id: { in: (await matchCustomValues(context, "members", { [key]: [value] })) ?? [] } }),
      async options(_context, q) {
        const ids = (await context.db.member.findMany({ select: { id: true } })).map(({ id }) => id);
        return customFieldOptions(context, "members", key, ids, { q });
      },
    },
  ]);
  return Object.fromEntries(filters);
}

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
  moreFilters: customFilters,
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

export const listMemberFields = defineOperation({
  name: "members.fields",
  summary: "List the custom fields that members have.",
  permission: readMembers,
  route: { method: "GET", path: "/members/fields" },
  input: z.object({}),
  output: z.array(fieldSchema),
  run: (context) => customFields(context, "members"),
});
