"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckboxGroupField, FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { grantablePermissions, permissionGroups, roleDraftSchema } from "@/lib/modules/team/schema";
import { addRole, saveRole } from "../actions";

export interface RoleDraft {
  /** Absent for a new role. */
  id?: string;
  name: string;
  permissions: string[];
}

export function RoleDialog({
  draft: { id, name, permissions },
  onClose,
}: {
  draft: RoleDraft;
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const { workspace, can } = useWorkspace();
  const held = grantablePermissions.filter(can).map(({ key }) => key);
  const form = useAppForm({
    schema: roleDraftSchema,
    defaultValues: { name, permissions: permissions.filter((key) => held.includes(key)) },
    submit: (values) =>
      id
        ? saveRole(workspace.slug, { id, ...values, expected_permissions: permissions })
        : addRole(workspace.slug, values),
    overwrite: id ? (values) => saveRole(workspace.slug, { id, ...values }) : undefined,
    success: (role) => t("team.roles.saved", { name: role.name }),
    onSuccess: onClose,
  });
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      width="lg"
      title={id ? t("team.roles.edit_named", { name }) : t("team.roles.new")}
      submitLabel={id ? undefined : t("team.roles.create")}
    >
      <TextField name="name" label={t("team.name")} />
      <div className="gap-x-8 sm:columns-2">
        {permissionGroups.map((group) => (
          <CheckboxGroupField
            key={group.label}
            name="permissions"
            label={t(group.label)}
            className="break-inside-avoid pb-5"
            options={group.permissions.map(({ key, label }) => ({
              value: key,
              label: t(label),
              ...(!held.includes(key) && { disabled: true, hint: t("team.roles.not_held") }),
            }))}
          />
        ))}
      </div>
    </FormDialog>
  );
}
