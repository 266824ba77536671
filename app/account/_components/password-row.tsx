"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PasswordField } from "@/components/account/password-field";
import { SettingRow } from "@/components/account/setting-row";
import { FormDialog, useAppForm } from "@/components/admin/form";
import { Button } from "@/components/ui/button";
import { passwordChangeSchema } from "@/lib/core/account";
import { savePassword } from "../actions";

export function PasswordRow({ hasPassword, email }: { hasPassword: boolean; email: string }): ReactNode {
  const t = useTranslations("auth");
  const form = useAppForm({
    schema: passwordChangeSchema,
    defaultValues: { current_password: "", password: "" },
    submit: savePassword,
    success: t("account.password.saved"),
    resetOnSuccess: true,
  });
  const title = t(hasPassword ? "account.password.change" : "account.password.set");
  return (
    <SettingRow
      title={t("account.password.title")}
      description={t(`account.password.${hasPassword ? "description" : "none"}`)}
    >
      <FormDialog form={form} title={title} trigger={<Button>{title}</Button>}>
        <input hidden readOnly autoComplete="username" value={email} />
        {hasPassword && <PasswordField name="current_password" label={t("fields.current_password")} />}
        <PasswordField fresh label={t("fields.new_password")} />
      </FormDialog>
    </SettingRow>
  );
}
