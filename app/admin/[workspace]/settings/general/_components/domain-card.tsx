"use client";

import { Globe } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SettingRow } from "@/components/account/setting-row";
import { ActionButton } from "@/components/admin/action-button";
import { Form, SubmitButton, TextField, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Code } from "@/components/ui/copy";
import { DescriptionList } from "@/components/ui/description-list";
import { type Domain, domainDraftSchema } from "@/lib/modules/team/schema";
import { addDomain, checkDomain, dropDomain } from "../actions";

function AddDomain(): ReactNode {
  const t = useTranslations("team.domain");
  const { workspace } = useWorkspace();
  const form = useAppForm({
    schema: domainDraftSchema,
    defaultValues: { domain: "" },
    submit: (values) => addDomain(workspace.slug, values),
  });
  return (
    <Form form={form} guard={false} className="flex-row flex-wrap items-start gap-2 p-4">
      <TextField
        name="domain"
        label={t("label")}
        hideLabel
        placeholder={t("placeholder")}
        autoCapitalize="none"
        className="flex-1 basis-48"
      />
      <SubmitButton variant="secondary">{t("add")}</SubmitButton>
    </Form>
  );
}

function DnsRecord({ type, purpose, name, value }: Record<"type" | "purpose" | "name" | "value", string>): ReactNode {
  const t = useTranslations("team.domain");
  const items = [
    { label: t("record_name"), value: <Code value={name} /> },
    { label: t("record_value"), value: <Code value={value} /> },
  ];
  return (
    <div className="rounded-lg border bg-subtle p-3">
      <p className="mb-1 flex items-center gap-2 font-medium">
        <Badge>{type}</Badge>
        {purpose}
      </p>
      <DescriptionList items={items} className="grid-cols-[4rem_minmax(0,1fr)] gap-y-0" />
    </div>
  );
}

/** A name can be an alias only of another name. */
function pointerType(target: string): string {
  if (target.startsWith("[")) return "AAAA";
  return /^[\d.]+$/.test(target) ? "A" : "CNAME";
}

export function DomainCard({ domain }: { domain: Domain | null }): ReactNode {
  const t = useTranslations("team.domain");
  if (!domain) {
    return (
      <Card>
        <AddDomain />
      </Card>
    );
  }
  const { name, verified, target } = domain;
  const badge = (
    <Badge dot tone={verified ? "success" : "warning"}>
      {t(verified ? "verified" : "pending")}
    </Badge>
  );
  return (
    <Card className="divide-y">
      <SettingRow leading={<Globe aria-hidden className="text-muted" />} title={name} badge={badge}>
        <ActionButton action={checkDomain} input={{}} success={t("checked", { domain: name })}>
          {t("check")}
        </ActionButton>
        <ActionButton
          action={dropDomain}
          input={{}}
          confirm={{
            title: t("remove_title", { domain: name }),
            body: t("remove_body"),
            confirmLabel: t("remove"),
            tone: "danger",
          }}
        >
          {t("remove")}
        </ActionButton>
      </SettingRow>
      <div className="flex flex-col gap-3 p-4">
        <p className="text-muted">{t(verified ? "keep" : "instructions")}</p>
        <DnsRecord type="TXT" purpose={t("prove")} name={domain.record_name} value={domain.record_value} />
        <DnsRecord type={pointerType(target)} purpose={t("point")} name={name} value={target.replace(/[[\]]/g, "")} />
      </div>
    </Card>
  );
}
