"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Form, SubmitButton, TextField, useAppForm } from "@/components/admin/form";
import { Alert } from "@/components/ui/alert";
import { forgotPasswordSchema } from "@/lib/core/account-links";
import { askForReset } from "../actions";

export function ForgotForm(): ReactNode {
  const t = useTranslations();
  const [address, setAddress] = useState<string>();
  const form = useAppForm({
    schema: forgotPasswordSchema,
    defaultValues: { email: "" },
    submit: askForReset,
    onSuccess: (_, { email }) => setAddress(email),
  });
  return (
    <Form form={form} guard={false}>
      {address && !form.failure && <Alert tone="success">{t("mail.account.forgot.sent", { address })}</Alert>}
      <TextField name="email" label={t("auth.fields.email")} type="email" autoComplete="username" autoFocus />
      <SubmitButton size="lg">{t("mail.account.forgot.submit")}</SubmitButton>
    </Form>
  );
}
