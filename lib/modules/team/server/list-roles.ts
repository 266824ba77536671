import { z } from "zod";
import { ACCESS, can } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { grantablePermissions, type Role, roleSchema } from "../schema";
import { authorityOf, beyondReach, everyRole, type HeldRole, roleFilter, roleName } from "./held-role";

export async function describeRole(context: Context, held: HeldRole): Promise<Role> {
  const { db, actor } = context;
  const authority = authorityOf(held);
  const where = roleFilter.where(authority.role);
  return {
    id: authority.role,
    name: roleName(held, actor),
    built_in: !held.custom_role,
    permissions: grantablePermissions.filter((permission) => can(authority, permission)).map(({ key }) => key),
    grantable: !(await beyondReach(context, held)),
    member_count: await db.member.count({ where }),
    key_count: await db.apiKey.count({ where }),
  };
}

export const listRoles = defineOperation({
  name: "roles.list",
  summary: "List the built-in and custom roles, with their permissions.",
  // Many forms offer a choice of roles.
  permission: ACCESS,
  route: { method: "GET", path: "/roles" },
  input: z.object({}),
  output: z.array(roleSchema),
  async run(context) {
    const roles: Role[] = [];
    for (const held of await everyRole(context)) roles.push(await describeRole(context, held));
    return roles;
  },
});
