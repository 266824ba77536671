"use client";

import { UserPlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { FormDialog, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { invitationDraftSchema, type Role } from "@/lib/modules/team/schema";
import { defaultRole, RoleField } from "../../_components/role-field";
import { useNewParam } from "../../_components/use-new-param";
import { invite } from "../actions";
import { InvitationLink, type NewLink } from "./invitation-link";

export function InviteButton({ roles }: { roles: Role[] }): ReactNode {
  const t = useTranslations("team");
  const { workspace } = useWorkspace();
  const [open, setOpen] = useNewParam();
  const [link, setLink] = useState<NewLink | null>(null);
  const form = useAppForm({
    schema: invitationDraftSchema,
    defaultValues: { email: "", role: defaultRole(roles, "editor") },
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
        description={t("invitations.form_description")}
        submitLabel={t("invitations.submit")}
      >
        <TextField name="email" type="email" label={t("members.email")} />
        <RoleField roles={roles} />
      </FormDialog>
      {link && !open && <InvitationLink {...link} onClose={() => setLink(null)} />}
    </>
  );
}
