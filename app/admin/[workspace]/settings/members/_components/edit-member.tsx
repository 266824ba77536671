"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormDialog, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { changedValues, CustomFields, formValues } from "@/components/fields/custom-fields";
import type { Field } from "@/lib/modules/collections/schema";
import { memberChangesSchema, type Role } from "@/lib/modules/team/schema";
import { isWithinReach, RoleField } from "../../_components/role-field";
import { saveMember } from "../actions";
import { KeepKeysField, type MemberDialogProps } from "./member-dialogs";

export function EditMember({
  member,
  roles,
  fields,
  onClose,
}: MemberDialogProps & { roles: Role[]; fields: Field[] }): ReactNode {
  const t = useTranslations("team.members");
  const { workspace } = useWorkspace();
  const { id, name, email } = member;
  const before = formValues(fields, member.custom);
  const form = useAppForm({
    schema: memberChangesSchema,
    defaultValues: { id, role: member.role, keep_keys: false, custom: before },
    submit: ({ role, custom = {}, keep_keys }) =>
      saveMember(workspace.slug, {
        id,
        keep_keys,
        custom: changedValues(before, custom),
        ...(role !== member.role && { role }),
      }),
    success: t("saved", { name }),
  });
  return (
    <FormDialog form={form} open onOpenChange={onClose} title={t("edit_title", { name })} description={email}>
      <RoleField roles={roles} disabled={!isWithinReach(roles, member)} />
      {form.watch("role") !== member.role && <KeepKeysField member={member} />}
      <CustomFields target="members" fields={fields} id={id} shown={member.custom} />
    </FormDialog>
  );
}
