import { z } from "zod";
import { nameSchema } from "@/lib/core/account";
import { ACCESS, type Authority, BUILT_IN_ROLES, type BuiltInRole, can, type Permission } from "@/lib/core/permissions";
import { flagSchema, idSchema } from "@/lib/core/schemas";
import { manifests } from "@/lib/modules/manifests";

/** What a custom role may hold, by module. Owners' own permissions are left out: only owners have them. */
export const permissionGroups = manifests
  .map(({ label, permissions }) => ({
    label,
    permissions: Object.values(permissions).filter(({ key, from }) => from !== "owner" && key !== ACCESS.key),
  }))
  .filter(({ permissions }) => permissions.length);

export const grantablePermissions = permissionGroups.flatMap(({ permissions }) => permissions);

const everyPermission = manifests.flatMap(({ permissions }) => Object.values(permissions));

export function isBuiltIn(role: string): role is BuiltInRole {
  return BUILT_IN_ROLES.includes(role as BuiltInRole);
}

/** The first thing that `wanted` may do and `holder` may not. */
export function excessOver(holder: Authority, wanted: Authority): Permission | undefined {
  return everyPermission.find((permission) => can(wanted, permission) && !can(holder, permission));
}

export const roleInputSchema = idSchema.describe("owner, admin, editor, viewer, or a custom role's id");

export const heldRoleSchema = z.object({ role: z.string(), role_name: z.string() });

export const roleDraftSchema = z.object({
  name: nameSchema,
  permissions: z.array(z.enum(grantablePermissions.map(({ key }) => key))).max(500),
});

export const roleChangesSchema = roleDraftSchema.partial().extend({
  id: idSchema,
  keep_keys: flagSchema.default(false).describe("Keep the API keys that the change leaves with more than their makers"),
  expected_permissions: z
    .array(z.string())
    .max(500)
    .optional()
    .describe("The permissions as they were read. The change is refused if someone has altered them since"),
});

export const roleSchema = z.object({
  /** A built-in role's is its name. */
  id: z.string(),
  name: z.string(),
  built_in: z.boolean(),
  permissions: z.array(z.string()),
  /** Whether the caller holds all that it does, and so may give it or change it. */
  grantable: z.boolean(),
  member_count: z.number(),
  key_count: z.number(),
});

export type Role = z.output<typeof roleSchema>;
