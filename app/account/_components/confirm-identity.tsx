"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PasswordField } from "@/components/account/password-field";
import { FormDialog, useAppForm } from "@/components/admin/form";
import { Button } from "@/components/ui/button";
import { confirmationSchema } from "@/lib/core/account";
import type { Result } from "@/lib/core/errors";

interface ConfirmIdentityProps<T> {
  label: string;
  title: string;
  hasPassword: boolean;
  submit(input: unknown): Promise<Result<T>>;
  success?: string;
  onSuccess?(data: T): unknown;
}

/** A button whose action first asks for the person's password. */
export function ConfirmIdentity<T>({ label, title, hasPassword, ...handling }: ConfirmIdentityProps<T>): ReactNode {
  const t = useTranslations("auth");
  const form = useAppForm({
    schema: confirmationSchema,
    defaultValues: { current_password: "" },
    resetOnSuccess: true,
    ...handling,
  });
  return (
    <FormDialog
      form={form}
      title={title}
      description={hasPassword && t("account.confirm")}
      submitLabel={t("account.continue")}
      trigger={<Button>{label}</Button>}
    >
      {hasPassword && <PasswordField name="current_password" label={t("fields.current_password")} />}
    </FormDialog>
  );
}
