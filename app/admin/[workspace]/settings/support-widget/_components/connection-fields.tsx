"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { ActionButton } from "@/components/admin/action-button";
import { CheckboxGroupField, FormField, SwitchField } from "@/components/admin/form";
import { Button } from "@/components/ui/button";
import { DescriptionList } from "@/components/ui/description-list";
import { Input } from "@/components/ui/input";
import { PANELS, type WidgetChange, type WidgetSettings } from "@/lib/modules/support/schema";
import { testConnection } from "../actions";

interface SecretProps {
  name: "api_key" | "signing_secret";
  source: WidgetSettings["api_key_source"];
}

/** Empty keeps what is stored, which the browser is never given; null removes it. */
function SecretField({ name, source }: SecretProps): ReactNode {
  const t = useTranslations("support");
  return (
    <FormField<string | null> name={name} label={t(`options.${name}`)} hint={t(`hints.${name}`)}>
      {({ value, onChange, ...control }) => (
        <div className="flex gap-2">
          <Input
            type="password"
            autoComplete="new-password"
            value={value ?? ""}
            placeholder={t(`secret.${value === null ? "removing" : source}`)}
            onChange={({ target }) => onChange(target.value)}
            {...control}
          />
          {source === "workspace" && (
            <Button onClick={() => onChange(value === null ? "" : null)}>
              {t(value === null ? "secret.keep" : "secret.remove")}
            </Button>
          )}
        </div>
      )}
    </FormField>
  );
}

export function ConnectionFields({ settings }: { settings: WidgetSettings }): ReactNode {
  const t = useTranslations("support");
  const typedKey = useWatch<WidgetChange, "api_key">({ name: "api_key" }) || undefined;
  const { script_url, api_url, api_key_source, signing_secret_source } = settings;
  const untestable = !api_url ? t("errors.no_host") : !typedKey && api_key_source === "none" && t("errors.no_key");
  const hosts = [
    { label: t("script_url"), value: script_url && <bdi className="wrap-anywhere">{script_url}</bdi> },
    { label: t("api_url"), value: api_url && <bdi className="wrap-anywhere">{api_url}</bdi> },
  ];
  return (
    <>
      <SwitchField name="enabled" label={t("options.enabled")} />
      <CheckboxGroupField
        name="panels"
        label={t("options.panels")}
        options={PANELS.map((value) => ({ value, label: t(`panels.${value}`), hint: t(`panels.${value}_hint`) }))}
      />
      <SecretField name="api_key" source={api_key_source} />
      <SecretField name="signing_secret" source={signing_secret_source} />
      <div className="flex flex-col gap-2 rounded-lg border bg-subtle p-3">
        <p className="font-medium">{t("set_by_operator")}</p>
        <DescriptionList items={hosts} />
      </div>
      <ActionButton
        action={testConnection}
        input={{ api_key: typedKey }}
        success={({ host }) => t("tested", { host })}
        disabledReason={untestable || undefined}
        className="self-start"
      >
        {t("test")}
      </ActionButton>
    </>
  );
}
