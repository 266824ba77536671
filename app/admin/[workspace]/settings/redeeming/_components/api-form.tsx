"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Form, FormField, FormFooter, RadioField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Card, CardBody } from "@/components/ui/card";
import { Code } from "@/components/ui/copy";
import { Input, Textarea } from "@/components/ui/input";
import { API_ACCESS, type RedeemSetup, updateRedeemSettingsSchema } from "@/lib/modules/campaigns/schema";
import { saveSettings } from "../actions";

/** "attempts,minutes" as two numbers; both empty leaves the installation's default. */
function LimitField({ name, fallback }: { name: "rate_limit" | "key_rate_limit"; fallback: string }): ReactNode {
  const t = useTranslations("campaigns.settings");
  const [usualAttempts, usualMinutes] = fallback.split(",");
  return (
    <FormField<string | null> name={name} label={t(name)} hint={t(`${name}_hint`)}>
      {({ value, onChange, ...control }) => {
        const [attempts = "", minutes = ""] = (value ?? "").split(",");
        const set = (attempts: string, minutes: string): void =>
          onChange(minutes ? `${attempts},${minutes}` : attempts || null);
        return (
          <div className="grid grid-cols-2 gap-2">
            <Input
              type="number"
              min={1}
              value={attempts}
              placeholder={usualAttempts}
              trailing={t("attempts")}
              onChange={({ target }) => set(target.value, minutes)}
              {...control}
            />
            <Input
              type="number"
              min={1}
              value={minutes}
              placeholder={attempts ? "1" : usualMinutes}
              trailing={t("minutes")}
              aria-label={t("minutes_of", { limit: t(name) })}
              onChange={({ target }) => set(attempts, target.value)}
            />
          </div>
        );
      }}
    </FormField>
  );
}

const schema = updateRedeemSettingsSchema.pick({
  api_access: true,
  cors_origins: true,
  rate_limit: true,
  key_rate_limit: true,
});

export function ApiForm({ setup }: { setup: RedeemSetup }): ReactNode {
  const t = useTranslations("campaigns.settings");
  const { workspace } = useWorkspace();
  const { api_access, cors_origins, rate_limit, key_rate_limit } = setup;
  const form = useAppForm({
    schema,
    defaultValues: { api_access, cors_origins, rate_limit, key_rate_limit },
    submit: (values) => saveSettings(workspace.slug, values),
    success: ({ page_enabled }) => t(setup.page_enabled && !page_enabled ? "saved_page_off" : "saved"),
  });
  const options = API_ACCESS.map((value) => ({ value, label: t(`access.${value}`), hint: t(`access.${value}_hint`) }));
  return (
    <Card>
      <CardBody>
        <Form form={form}>
          <Code block value={`${setup.api_url}/{code}`} />
          <RadioField name="api_access" label={t("access.label")} variant="cards" options={options} />
          <div className="grid gap-4 sm:grid-cols-2">
            <LimitField name="rate_limit" fallback={setup.default_rate_limit} />
            <LimitField name="key_rate_limit" fallback={setup.default_key_rate_limit} />
          </div>
          <FormField<string[]> name="cors_origins" label={t("origins")} hint={t("origins_hint")}>
            {({ value, onChange, ...control }) => (
              <Textarea
                rows={2}
                dir="ltr"
                className="font-mono"
                value={value.join("\n")}
                onChange={({ target }) => onChange(target.value.split("\n"))}
                {...control}
              />
            )}
          </FormField>
          <FormFooter />
        </Form>
      </CardBody>
    </Card>
  );
}
