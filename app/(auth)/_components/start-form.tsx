"use client";

import { useLocale, useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import type { z } from "zod";
import { PasswordField } from "@/components/account/password-field";
import { Form, SubmitButton, TextField, useAppForm } from "@/components/admin/form";
import { newAccountSchema, newWorkspaceSchema, signUpSchema, slugFrom } from "@/lib/core/account";
import type { Result } from "@/lib/core/errors";
import { languageOf } from "@/lib/core/languages";

type Values = Partial<z.input<typeof signUpSchema>>;

const SCHEMAS = { account: newAccountSchema, workspace: newWorkspaceSchema, both: signUpSchema };

function WorkspaceFields({ autoFocus }: { autoFocus: boolean }): ReactNode {
  const t = useTranslations("auth.fields");
  const { setValue, getFieldState } = useFormContext<Values>();
  const name = useWatch<Values, "workspace_name">({ name: "workspace_name" }) ?? "";
  useEffect(() => {
    const { isTouched, invalid } = getFieldState("slug");
    if (!isTouched) setValue("slug", slugFrom(name), { shouldValidate: invalid });
  }, [name, getFieldState, setValue]);
  return (
    <>
      <TextField
        name="workspace_name"
        label={t("workspace_name")}
        hint={t("workspace_name_hint")}
        autoFocus={autoFocus}
      />
      <TextField name="slug" label={t("slug")} hint={t("slug_hint")} autoCapitalize="none" dir="ltr" />
    </>
  );
}

interface StartFormProps {
  makes: keyof typeof SCHEMAS;
  submit(values: Values): Promise<Result<never>>;
  submitLabel: string;
}

/** Makes an account, a workspace or both. */
export function StartForm({ makes, submit, submitLabel }: StartFormProps): ReactNode {
  const t = useTranslations("auth.fields");
  const locale = languageOf(useLocale());
  const form = useAppForm({
    schema: SCHEMAS[makes] as z.ZodType<unknown, Values>,
    defaultValues: { name: "", email: "", password: "", workspace_name: "", slug: "" },
    submit: (values) => submit({ ...values, locale, time_zone: Intl.DateTimeFormat().resolvedOptions().timeZone }),
  });
  return (
    <Form form={form} guard={false}>
      {makes !== "workspace" && (
        <>
          <TextField name="name" label={t("name")} autoComplete="name" autoFocus />
          <TextField name="email" label={t("email")} type="email" autoComplete="username" />
          <PasswordField fresh />
        </>
      )}
      {makes === "both" && <hr className="my-1" />}
      {makes !== "account" && <WorkspaceFields autoFocus={makes === "workspace"} />}
      <SubmitButton size="lg">{submitLabel}</SubmitButton>
    </Form>
  );
}
