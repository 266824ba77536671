"use client";

import { Copy, Pencil, Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { SettingRow } from "@/components/account/setting-row";
import { PageHeader, Section } from "@/components/admin/page";
import { useAction } from "@/components/admin/use-action";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { Role } from "@/lib/modules/team/schema";
import { useRoleHint } from "../../_components/role-field";
import { useNewParam } from "../../_components/use-new-param";
import { dropRole } from "../actions";
import { PermissionMatrix } from "./permission-matrix";
import { RoleDialog, type RoleDraft } from "./role-dialog";

export function Roles({ roles }: { roles: Role[] }): ReactNode {
  const t = useTranslations("team.roles");
  const hint = useRoleHint();
  const [creating, setCreating] = useNewParam();
  const [draft, setDraft] = useState<RoleDraft | null>(null);
  const deleting = useAction(dropRole);

  function buttons({ id, name, permissions, built_in, grantable, member_count, key_count }: Role): ReactNode {
    const above = !grantable && t("above_yours");
    const isHeld = member_count + key_count > 0;
    const confirm = {
      title: t("delete_title", { name }),
      body: t("delete_body"),
      confirmLabel: t("delete"),
      tone: "danger",
    } as const;
    return (
      <>
        {!built_in && (
          <>
            <IconButton
              label={t("edit_named", { name })}
              disabledReason={above}
              onClick={() => setDraft({ id, name, permissions, isHeld })}
            >
              <Pencil />
            </IconButton>
            <IconButton
              label={t("delete_named", { name })}
              disabledReason={above || (isHeld && t("in_use"))}
              onClick={() => deleting.run({ id }, { confirm, success: t("deleted", { name }) })}
            >
              <Trash2 />
            </IconButton>
          </>
        )}
        <IconButton
          label={t("copy", { name })}
          onClick={() => setDraft({ name: t("copy_name", { name }), permissions })}
        >
          <Copy />
        </IconButton>
      </>
    );
  }

  const create = (
    <Button variant="primary" icon={<Plus />} onClick={() => setCreating(true)}>
      {t("new")}
    </Button>
  );
  return (
    <>
      <PageHeader title={t("title")} description={t("description")} actions={create} />
      <Card className="divide-y">
        {roles.map((role) => (
          <SettingRow
            key={role.id}
            title={role.name}
            badge={<Badge>{t("holders", { members: role.member_count, keys: role.key_count })}</Badge>}
            description={hint(role)}
          >
            {buttons(role)}
          </SettingRow>
        ))}
      </Card>
      <Section title={t("compare")} className="mt-3">
        <PermissionMatrix roles={roles} />
      </Section>
      {creating && <RoleDialog draft={{ name: "", permissions: [] }} onClose={() => setCreating(false)} />}
      {draft && <RoleDialog draft={draft} onClose={() => setDraft(null)} />}
    </>
  );
}
