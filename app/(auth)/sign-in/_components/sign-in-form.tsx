"use client";

import { signIn } from "next-auth/react";
import { useFormatter, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { PasswordField } from "@/components/account/password-field";
import { Form, RadioField, SubmitButton, TextField, useAppForm } from "@/components/admin/form";
import { type AccountChoice, signInSchema } from "@/lib/core/account";
import type { Failure, Result } from "@/lib/core/errors";

export function SignInForm({ next }: { next: string }): ReactNode {
  const t = useTranslations("auth");
  const format = useFormatter();
  const [choices, setChoices] = useState<AccountChoice[]>([]);
  const [leaving, setLeaving] = useState(false);

  const form = useAppForm({
    schema: signInSchema,
    defaultValues: { email: "", password: "", account: "" },
    async submit(values): Promise<Result<null>> {
      const reply = await signIn("credentials", { ...values, redirect: false, callbackUrl: next });
      if (reply?.ok && !reply.error) return { ok: true, data: null };
      if (!reply?.error?.startsWith("{")) return { ok: false, error: "internal", message: t("oidc.failed") };
      const failure = JSON.parse(reply.error) as Failure;
      setChoices((failure.details as AccountChoice[] | undefined) ?? []);
      return { ok: false, ...failure };
    },
    onSuccess() {
      setLeaving(true);
      // This page decides between asking for a second factor and going on.
      location.replace(`/sign-in?next=${encodeURIComponent(next)}`);
    },
  });

  const accounts = choices.map(({ id, workspaces }) => ({
    value: id,
    label: format.list(workspaces) || t("sign_in.no_workspace"),
  }));
  return (
    <Form form={form} guard={false}>
      <TextField name="email" label={t("fields.email")} type="email" autoComplete="username" autoFocus />
      <PasswordField />
      {accounts.length > 0 && <RadioField name="account" label={t("sign_in.account")} options={accounts} />}
      <SubmitButton size="lg" {...(leaving && { loading: true })}>
        {t("sign_in.submit")}
      </SubmitButton>
    </Form>
  );
}
