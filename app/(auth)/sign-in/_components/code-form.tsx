"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CodeField } from "@/components/account/code-field";
import { Form, SubmitButton, useAppForm } from "@/components/admin/form";
import { codeSchema } from "@/lib/core/account";
import { submitCode } from "../../actions";

export function CodeForm({ next }: { next: string }): ReactNode {
  const t = useTranslations("auth.code");
  const form = useAppForm({
    schema: codeSchema,
    defaultValues: { code: "" },
    submit: (values) => submitCode(next, values),
  });
  return (
    <Form form={form} guard={false}>
      <CodeField />
      <SubmitButton size="lg">{t("submit")}</SubmitButton>
    </Form>
  );
}
