"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/admin/action-button";
import { FormDialog, NumberField, useAppForm } from "@/components/admin/form";
import { Button } from "@/components/ui/button";
import { ownQuotasSchema, QUOTA_NAMES, type Quotas } from "@/lib/core/quotas";
import type { WorkspaceSummary } from "@/lib/platform/operator/workspaces";
import { saveQuotas, suspend } from "../actions";

interface Props {
  workspace: WorkspaceSummary;
  defaults: Quotas;
}

function QuotaDialog({ workspace: { slug, name, own_quotas }, defaults }: Props): ReactNode {
  const t = useTranslations("instance.operator.workspaces");
  const words = useTranslations("instance.quotas");
  const format = useFormatter();
  const form = useAppForm({
    schema: ownQuotasSchema,
    defaultValues: Object.fromEntries(QUOTA_NAMES.map((quota) => [quota, own_quotas[quota] ?? null])),
    submit: (values) => saveQuotas({ slug, ...values }),
    success: t("saved"),
  });
  return (
    <FormDialog
      form={form}
      trigger={<Button size="sm">{t("quotas")}</Button>}
      title={t("quotas_title", { name })}
      description={t("quotas_hint")}
    >
      {QUOTA_NAMES.map((quota) => (
        <NumberField
          key={quota}
          name={quota}
          min={0}
          label={words(`names.${quota}`)}
          placeholder={t("default", { limit: defaults[quota] ? format.number(defaults[quota]) : words("unlimited") })}
        />
      ))}
    </FormDialog>
  );
}

export function WorkspaceActions({ workspace, defaults }: Props): ReactNode {
  const t = useTranslations("instance.operator.workspaces");
  const { slug, name, suspended } = workspace;
  const warning = { title: t("suspend_title", { name }), body: t("suspend_body"), confirmLabel: t("suspend") };
  return (
    <div role="group" aria-label={t("actions", { name })} className="flex justify-end gap-2">
      {/* A form starts from the figures that it was made with. */}
      <QuotaDialog key={JSON.stringify(workspace.own_quotas)} workspace={workspace} defaults={defaults} />
      <ActionButton
        size="sm"
        action={() => suspend({ slug, suspended: !suspended })}
        input={null}
        confirm={suspended ? undefined : { ...warning, tone: "danger" }}
        success={t(suspended ? "was_resumed" : "was_suspended", { name })}
      >
        {t(suspended ? "resume" : "suspend")}
      </ActionButton>
    </div>
  );
}
