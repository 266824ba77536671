"use client";

import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Code } from "@/components/ui/copy";
import { apiKeyDraftSchema, type Role } from "@/lib/modules/team/schema";
import { defaultRole, RoleField } from "../../_components/role-field";
import { ShownOnce } from "../../_components/shown-once";
import { useNewParam } from "../../_components/use-new-param";
import { createKey } from "../actions";

export function NewKey({ roles, apiUrl }: { roles: Role[]; apiUrl: string }): ReactNode {
  const t = useTranslations("team");
  const { workspace } = useWorkspace();
  const [open, setOpen] = useNewParam();
  const [key, setKey] = useState<string | null>(null);
  const form = useAppForm({
    schema: apiKeyDraftSchema,
    defaultValues: { name: "", role: defaultRole(roles, "viewer") },
    submit: (values) => createKey(workspace.slug, values),
    onSuccess: (made) => setKey(made.key),
  });
  return (
    <>
      <Button variant="primary" icon={<Plus />} onClick={() => setOpen(true)}>
        {t("keys.new")}
      </Button>
      <FormDialog form={form} open={open} onOpenChange={setOpen} title={t("keys.new")} submitLabel={t("keys.create")}>
        <TextField name="name" label={t("name")} hint={t("keys.name_hint")} />
        <RoleField roles={roles} />
      </FormDialog>
      {key && !open && (
        <ShownOnce
          title={t("keys.shown_title")}
          description={t("keys.shown_description")}
          secret={key}
          onClose={() => setKey(null)}
        >
          <div className="flex flex-col gap-1.5">
            <p className="text-muted">{t("keys.try")}</p>
            <Code block value={`curl ${apiUrl}/workspace \\\n  -H "Authorization: Bearer ${key}"`} />
          </div>
        </ShownOnce>
      )}
    </>
  );
}
