"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Form, FormFooter, SwitchField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Card } from "@/components/ui/card";
import { preferencesSchema } from "@/lib/modules/mail/schema";
import { savePreferences } from "../actions";

export function PreferencesForm(defaultValues: { finished_work: boolean }): ReactNode {
  const t = useTranslations("mail.preferences");
  const { slug } = useWorkspace().workspace;
  const form = useAppForm({
    schema: preferencesSchema,
    defaultValues,
    submit: (values) => savePreferences(slug, values),
    success: t("saved"),
  });
  return (
    <Card className="max-w-2xl p-4">
      <Form form={form}>
        <SwitchField name="finished_work" label={t("finished_work")} hint={t("finished_work_hint")} />
        <FormFooter />
      </Form>
    </Card>
  );
}
