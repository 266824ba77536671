"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { z } from "zod";
import { CheckboxField, CheckboxGroupField, FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import type { Result } from "@/lib/core/errors";
import { grantablePermissions, permissionGroups, type Role, roleDraftSchema } from "@/lib/modules/team/schema";
import { addRole, saveRole } from "../actions";

export interface RoleDraft {
  /** Absent for a new role. */
  id?: string;
  name: string;
  permissions: string[];
  /** Whether a member or a key holds it. */
  isHeld?: boolean;
}

const formSchema = roleDraftSchema.extend({ keep_keys: z.boolean() });

export function RoleDialog({
  draft: { id, name, permissions, isHeld },
  onClose,
}: {
  draft: RoleDraft;
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const { workspace, can } = useWorkspace();
  const held = grantablePermissions.filter(can).map(({ key }) => key);
  const form = useAppForm({
    schema: formSchema,
    defaultValues: { name, permissions: permissions.filter((key) => held.includes(key)), keep_keys: false },
    submit: (values): Promise<Result<Role & { revoked_keys?: string[] }>> =>
      id
        ? saveRole(workspace.slug, { id, ...values, expected_permissions: permissions })
        : addRole(workspace.slug, values),
    overwrite: id ? (values) => saveRole(workspace.slug, { id, ...values }) : undefined,
    success: ({ name, revoked_keys: keys = [] }) =>
      keys.length
        ? t("team.roles.saved_and_revoked", { name, count: keys.length, keys: format.list(keys) })
        : t("team.roles.saved", { name }),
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
      {isHeld && (
        <CheckboxField name="keep_keys" label={t("team.roles.keep_keys")} hint={t("team.members.keep_keys_hint")} />
      )}
    </FormDialog>
  );
}
