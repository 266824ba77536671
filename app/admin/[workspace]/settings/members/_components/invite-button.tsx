"use client";

import { UserPlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { FormDialog, SelectField, TextField, useAppForm } from "@/components/admin/form";
import { useApi } from "@/components/admin/use-api";
import { useLanguageName } from "@/components/admin/use-language-name";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { LANGUAGES } from "@/lib/core/languages";
import { mailPermissions } from "@/lib/modules/mail/manifest";
import type { MailStatus } from "@/lib/modules/mail/schema";
import { invitationDraftSchema, type Role } from "@/lib/modules/team/schema";
import { defaultRole, RoleField } from "../../_components/role-field";
import { useNewParam } from "../../_components/use-new-param";
import { invite } from "../actions";
import { InvitationLink, type NewLink } from "./invitation-link";

export function InviteButton({ roles }: { roles: Role[] }): ReactNode {
  const t = useTranslations("team");
  const mail = useTranslations("mail.invitation");
  const { workspace, can } = useWorkspace();
  const mailWorks = useApi<MailStatus>(can(mailPermissions.read) ? "/email-status" : null).data?.configured;
  const languageName = useLanguageName();
  const languages = [...new Set([...workspace.locales, ...LANGUAGES])].map((value) => ({
    value,
    label: languageName(value),
  }));
  const [open, setOpen] = useNewParam();
  const [link, setLink] = useState<NewLink | null>(null);
  const form = useAppForm({
    schema: invitationDraftSchema,
    defaultValues: { email: "", role: defaultRole(roles, "editor"), locale: workspace.locales[0] },
    submit: (values) => invite(workspace.slug, values),
    onSuccess: (made) => setLink(made),
  });
  return (
    <>
      <Button variant="primary" icon={<UserPlus />} onClick={() => setOpen(true)}>
        {t("members.invite")}
      </Button>
      <FormDialog
        form={form}
        open={open}
        onOpenChange={setOpen}
        title={t("members.invite")}
        description={mailWorks ? mail("form_description") : t("invitations.form_description")}
        submitLabel={mailWorks ? mail("submit") : t("invitations.submit")}
      >
        <TextField name="email" type="email" label={t("members.email")} />
        <RoleField roles={roles} />
        {mailWorks && <SelectField name="locale" label={mail("language")} options={languages} />}
      </FormDialog>
      {link && !open && <InvitationLink {...link} onClose={() => setLink(null)} />}
    </>
  );
}
