"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Form, FormFooter, TextField, useAppForm } from "@/components/admin/form";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { profileSchema } from "@/lib/core/account";
import { saveProfile } from "../actions";

export function ProfileForm({ name, email, verified }: { name: string; email: string; verified: boolean }): ReactNode {
  const t = useTranslations("auth");
  const form = useAppForm({
    schema: profileSchema,
    defaultValues: { name },
    submit: saveProfile,
    success: t("account.profile.saved"),
  });
  return (
    <Card className="p-4">
      <Form form={form}>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField name="name" label={t("fields.name")} autoComplete="name" />
          <div className="flex min-w-0 flex-col gap-1.5">
            <span className="font-medium">{t("fields.email")}</span>
            <p className="flex min-h-control flex-wrap items-center gap-x-2">
              <bdi className="wrap-anywhere">{email}</bdi>
              <Badge tone={verified ? "success" : "neutral"}>
                {t(`account.profile.${verified ? "verified" : "unverified"}`)}
              </Badge>
            </p>
            {!verified && <p className="text-xs text-muted">{t("account.profile.unverified_hint")}</p>}
          </div>
        </div>
        <FormFooter />
      </Form>
    </Card>
  );
}
