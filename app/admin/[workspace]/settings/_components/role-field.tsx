"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RadioField } from "@/components/admin/form";
import { Badge } from "@/components/ui/badge";
import { isBuiltIn, type Role } from "@/lib/modules/team/schema";

export function useRoleHint(): (role: Role) => string {
  const t = useTranslations("team");
  return ({ id, permissions }) =>
    isBuiltIn(id) ? t(`built_in.${id}.hint`) : t("roles.count", { count: permissions.length });
}

/** The least surprising role that the person may give. */
export function defaultRole(roles: Role[], preferred: string): string {
  const grantable = roles.filter((role) => role.grantable);
  return (grantable.find(({ id }) => id === preferred) ?? grantable.at(-1))?.id ?? "";
}

export function isWithinReach(roles: Role[], held: { role: string }): boolean {
  return roles.some(({ id, grantable }) => id === held.role && grantable);
}

export function RoleField({ roles, disabled }: { roles: Role[]; disabled?: boolean }): ReactNode {
  const t = useTranslations("team");
  const hint = useRoleHint();
  const options = roles.map((role) => ({
    value: role.id,
    label: role.name,
    hint: role.grantable ? hint(role) : t("roles.above_yours"),
    disabled: !role.grantable,
  }));
  return <RadioField name="role" label={t("role")} options={options} disabled={disabled} />;
}

export function RoleBadge({ role, role_name }: { role: string; role_name: string }): ReactNode {
  return <Badge tone={role === "owner" ? "accent" : "neutral"}>{role_name}</Badge>;
}
