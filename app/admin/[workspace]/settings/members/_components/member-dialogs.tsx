"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckboxField, FormDialog, useAppForm } from "@/components/admin/form";
import { useApi } from "@/components/admin/use-api";
import { useWorkspace } from "@/components/admin/workspace";
import type { Page } from "@/lib/core/paging";
import { keepKeysSchema, type Member } from "@/lib/modules/team/schema";
import { remove, transfer } from "../actions";

export interface MemberDialogProps {
  member: Member;
  onClose(): void;
}

export function KeepKeysField({ member: { name, key_count: count } }: { member: Member }): ReactNode {
  const t = useTranslations("team.members");
  return (
    count > 0 && <CheckboxField name="keep_keys" label={t("keep_keys", { name, count })} hint={t("keep_keys_hint")} />
  );
}

export function RemoveMember({ member, onClose }: MemberDialogProps): ReactNode {
  const t = useTranslations("team.members");
  const { workspace } = useWorkspace();
  const { id, name } = member;
  const form = useAppForm({
    schema: keepKeysSchema,
    defaultValues: { id, keep_keys: false },
    submit: (values) => remove(workspace.slug, values),
    success: t("removed", { name }),
  });
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      tone="danger"
      title={t("remove_title", { name })}
      description={t("remove_body")}
      submitLabel={t("remove")}
    >
      <KeepKeysField member={member} />
    </FormDialog>
  );
}

export function TransferOwnership({ member: { id, name }, onClose }: MemberDialogProps): ReactNode {
  const t = useTranslations("team.members");
  const { workspace, actor } = useWorkspace();
  const owners = useApi<Page<Member>>("/members", { query: { "filter[role]": "owner", per_page: 100 } });
  const self = owners.data?.data.find(({ user_id }) => user_id === actor.id);
  const form = useAppForm({
    schema: keepKeysSchema,
    defaultValues: { id, keep_keys: false },
    submit: (values) => transfer(workspace.slug, values),
    success: t("transferred", { name }),
  });
  return (
    <FormDialog
      form={form}
      open
      onOpenChange={onClose}
      tone="danger"
      title={t("transfer_title", { name })}
      description={t("transfer_body")}
      submitLabel={t("transfer")}
    >
      {self && <KeepKeysField member={self} />}
    </FormDialog>
  );
}
