import { z } from "zod";
import { AppError, found, invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg, translate } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { teamManifest } from "../manifest";
import { grantablePermissions, isBuiltIn, roleChangesSchema, roleDraftSchema, roleSchema } from "../schema";
import { assertWithinReach, everyRole, type HeldRole, roleName } from "./held-role";
import { describeRole } from "./list-roles";
import { lockTeam } from "./member-rows";
import { outgrownGrants } from "./outgrown-grants";
import { deleteInvitation, deleteKey } from "./withdraw-grants";

type CustomRole = NonNullable<HeldRole["custom_role"]>;

const MAX_ROLES = 100;
const permission = teamManifest.permissions.manageRoles;

function asHeld(custom_role: CustomRole): HeldRole {
  return { role: "custom", custom_role };
}

function forLog({ actor }: Context, { name, permissions }: CustomRole): object {
  const held = grantablePermissions.filter(({ key }) => permissions.includes(key));
  return { name, permissions: held.map(({ label }) => translate(msg(label), actor.locale)) };
}

async function findChangeable(context: Context, id: string): Promise<CustomRole> {
  if (isBuiltIn(id)) throw new AppError("invalid", msg("team.errors.built_in_role"));
  const role = found(await context.db.role.findUnique({ where: { id } }));
  await assertWithinReach(context, asHeld(role));
  return role;
}

async function save(context: Context, { id, name, permissions }: CustomRole): Promise<CustomRole> {
  const others = (await everyRole(context)).filter((held) => held.custom_role?.id !== id);
  if (others.length >= MAX_ROLES) throw new AppError("invalid", msg("team.errors.too_many_roles", { max: MAX_ROLES }));
  if (others.some((held) => roleName(held, context.actor).toLowerCase() === name.toLowerCase())) {
    throw invalidField("name", msg("team.errors.role_name_taken", { name }), "conflict");
  }
  const role = { id, name, permissions: [...new Set(permissions)] };
  await assertWithinReach(context, asHeld(role));
  return context.db.role.upsert({ where: { id }, create: role, update: role });
}

export const createRole = defineOperation({
  name: "roles.create",
  summary: "Make a custom role from permissions that the caller holds.",
  permission,
  route: { method: "POST", path: "/roles", status: 201 },
  input: roleDraftSchema,
  output: roleSchema,
  async run(context, draft) {
    const role = await save(context, { id: newId("rol"), ...draft });
    context.audit({ target_id: role.id, label: role.name, after: forLog(context, role) });
    return describeRole(context, asHeld(role));
  },
});

export const updateRole = defineOperation({
  name: "roles.update",
  summary: "Rename a custom role or change its permissions, for all who hold it.",
  permission,
  route: { method: "PATCH", path: "/roles/{id}" },
  input: roleChangesSchema,
  output: roleSchema.extend({ revoked_keys: z.array(z.string()).describe("The names of the keys that it revoked") }),
  async run(context, { id, name, permissions, keep_keys, expected_permissions: expected }) {
    await lockTeam(context);
    const before = await findChangeable(context, id);
    const differs = ({ key }: { key: string }): boolean => expected?.includes(key) !== before.permissions.includes(key);
    if (expected && grantablePermissions.some(differs)) throw new AppError("conflict", msg("team.errors.stale_role"));
    // A key that was more than its maker's already has been kept on purpose.
    const keptBefore = new Set((await outgrownGrants(context, id)).keys.map((key) => key.id));
    const role = await save(context, { id, name: name ?? before.name, permissions: permissions ?? before.permissions });
    context.audit({ target_id: id, label: role.name, before: forLog(context, before), after: forLog(context, role) });

    const { keys, invitations } = await outgrownGrants(context, id);
    const revoked = keep_keys ? [] : keys.filter((key) => !keptBefore.has(key.id));
    for (const invitation of invitations) await deleteInvitation(context, invitation);
    for (const key of revoked) await deleteKey(context, key);
    return { ...(await describeRole(context, asHeld(role))), revoked_keys: revoked.map((key) => key.name) };
  },
});

export const deleteRole = defineOperation({
  name: "roles.delete",
  summary: "Delete a custom role that no member or key holds, with any invitations to it.",
  permission,
  route: { method: "DELETE", path: "/roles/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const role = await findChangeable(context, id);
    const { member_count: members, key_count: keys } = await describeRole(context, asHeld(role));
    if (members || keys) throw new AppError("conflict", msg("team.errors.role_in_use", { members, keys }));
    await context.db.role.delete({ where: { id } });
    context.audit({ target_id: id, label: role.name, before: forLog(context, role) });
    return { id };
  },
});
