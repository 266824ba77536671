"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { z } from "zod";
import { PasswordField } from "@/components/account/password-field";
import { Form, SubmitButton, TextField, useAppForm } from "@/components/admin/form";
import { joinSchema, passwordResetSchema } from "@/lib/core/account";
import type { Result } from "@/lib/core/errors";

type Values = { name?: string; password: string };

interface CredentialsFormProps {
  email: string;
  asksName?: boolean;
  submit(values: Values): Promise<Result<never>>;
  submitLabel: string;
}

/** Chooses the password for an address that a link names. */
export function CredentialsForm({ email, asksName, submit, submitLabel }: CredentialsFormProps): ReactNode {
  const t = useTranslations("auth.fields");
  const schema = (asksName ? joinSchema : passwordResetSchema) as z.ZodType<unknown, Values>;
  const form = useAppForm({ schema, defaultValues: { name: "", password: "" }, submit });
  return (
    <Form form={form} guard={false}>
      {asksName && <TextField name="name" label={t("name")} autoComplete="name" autoFocus />}
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <PasswordField fresh autoFocus={!asksName} label={asksName ? undefined : t("new_password")} />
      <SubmitButton size="lg">{submitLabel}</SubmitButton>
    </Form>
  );
}
