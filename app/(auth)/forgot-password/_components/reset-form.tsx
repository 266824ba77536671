"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PasswordField } from "@/components/account/password-field";
import { Form, RadioField, SubmitButton, useAppForm } from "@/components/admin/form";
import type { AccountChoice } from "@/lib/core/account";
import { emailedResetSchema } from "@/lib/core/account-links";
import { resetPassword } from "../actions";

interface ResetFormProps {
  token: string;
  email: string;
  accounts: AccountChoice[];
}

export function ResetForm({ token, email, accounts }: ResetFormProps): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const form = useAppForm({
    schema: emailedResetSchema,
    defaultValues: { password: "", account: "" },
    submit: (values) => resetPassword(token, values),
  });
  const options = accounts.map(({ id, workspaces }) => ({
    value: id,
    label: format.list(workspaces) || t("auth.sign_in.no_workspace"),
  }));
  return (
    <Form form={form} guard={false}>
      {options.length > 1 && <RadioField name="account" label={t("mail.account.which")} options={options} />}
      <input hidden readOnly autoComplete="username" value={email} />
      <PasswordField fresh autoFocus label={t("auth.fields.new_password")} />
      <SubmitButton size="lg">{t("auth.reset.submit")}</SubmitButton>
    </Form>
  );
}
