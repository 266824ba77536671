import type { Actor } from "@/lib/core/actor";
import { AppError, invalidField } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { type Message, msg, translate } from "@/lib/core/messages";
import { type Authority, BUILT_IN_ROLES } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { excessOver, isBuiltIn } from "../schema";
import { fieldOpenOnlyTo } from "./private-fields";

/** A role as a member, a key or an invitation holds it. */
export interface HeldRole {
  role: string;
  custom_role: { id: string; name: string; permissions: string[] } | null;
}

export function authorityOf({ role, custom_role }: HeldRole): Authority {
  return custom_role ? { role: custom_role.id, grants: custom_role.permissions } : { role, grants: null };
}

export function columnsOf({ role, custom_role }: HeldRole): { role: string; role_id: string | null } {
  return { role, role_id: custom_role?.id ?? null };
}

export function roleName({ role, custom_role }: HeldRole, { locale }: Actor): string {
  return isBuiltIn(role) ? translate(msg(`team.built_in.${role}.name`), locale) : (custom_role?.name ?? role);
}

export function presentRole(held: HeldRole, actor: Actor): { role: string; role_name: string } {
  return { role: authorityOf(held).role, role_name: roleName(held, actor) };
}

/** Why the role is more than the actor holds, if it is. */
export async function beyondReach(context: Context, held: HeldRole): Promise<Message | null> {
  const { actor } = context;
  const role = roleName(held, actor);
  const excess = excessOver(actor, authorityOf(held));
  if (excess) return msg("team.errors.beyond_reach", { role, permission: translate(msg(excess.label), actor.locale) });
  const field = await fieldOpenOnlyTo(context, authorityOf(held));
  return field ? msg("team.errors.beyond_reach_field", { role, field: localise(field.label, actor.locale) }) : null;
}

/** Nobody may give, change or take away more than they hold themselves. */
export async function assertWithinReach(context: Context, held: HeldRole): Promise<void> {
  const reason = await beyondReach(context, held);
  if (reason) throw new AppError("forbidden", reason);
}

/** The role that an input names, if the actor may give it. */
export async function roleToGrant(context: Context, role: string): Promise<HeldRole> {
  const held: HeldRole = isBuiltIn(role)
    ? { role, custom_role: null }
    : { role: "custom", custom_role: await context.db.role.findUnique({ where: { id: role } }) };
  if (held.role === "custom" && !held.custom_role)
    throw invalidField("role", msg("team.errors.unknown_role", { role }));
  await assertWithinReach(context, held);
  return held;
}

export async function everyRole({ db }: Context): Promise<HeldRole[]> {
  const custom = await db.role.findMany({ orderBy: { name: "asc" } });
  return [
    ...BUILT_IN_ROLES.map((role) => ({ role, custom_role: null })),
    ...custom.map((custom_role) => ({ role: "custom", custom_role })),
  ];
}

/** A list filter, for any table that holds a role. */
export const roleFilter = {
  where: (value: string) => (isBuiltIn(value) ? { role: value } : { role_id: value }),
  options: async (context: Context) =>
    (await everyRole(context)).map((held) => ({ value: authorityOf(held).role, label: roleName(held, context.actor) })),
};
