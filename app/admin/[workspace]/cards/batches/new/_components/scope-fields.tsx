"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { useFormContext } from "react-hook-form";
import { CheckboxField, RadioField, SelectField, TextField } from "@/components/admin/form";
import { useApi } from "@/components/admin/use-api";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import type { Selection } from "@/lib/core/paging";
import type { SourceField, TemplateSummary } from "@/lib/modules/cards/schema";
import type { BatchForm } from "./batch-form";

interface ScopeFieldsProps {
  templates: TemplateSummary[];
  template: TemplateSummary;
  selection?: Selection;
}

export function ScopeFields({ templates, template, selection }: ScopeFieldsProps): ReactNode {
  const t = useTranslations("batches.form");
  const { setValue } = useFormContext<BatchForm>();
  const { source, collection, source_name } = template;
  const { data: fields = [] } = useApi<SourceField[]>("/card-sources/fields", { query: { source, collection } });
  // Another source has other fields to order by.
  useEffect(() => setValue("sort", ""), [source, collection, setValue]);
  const orders = fields
    .filter(({ sortable }) => sortable)
    .flatMap(({ key, label }) => [
      { value: key, label: t("order_by", { label }) },
      { value: `-${key}`, label: t("order_by_descending", { label }) },
    ]);
  // Vouchers and the like have no holders.
  const noun = template.issues_cards ? "who" : "what";
  const selected =
    selection && "ids" in selection ? t(`${noun}_selected`, { count: selection.ids.length }) : t(`${noun}_matching`);

  return (
    <Card>
      <CardHeader title={t("cards")} />
      <CardBody className="flex flex-col gap-4">
        <SelectField
          name="template"
          label={t("template")}
          options={templates.map(({ id, name, source_name }) => ({
            value: id,
            label: t("template_option", { name, source: source_name }),
          }))}
        />
        {selection && (
          <RadioField
            name="who"
            label={t(noun)}
            options={[
              { value: "selected", label: selected },
              { value: "all", label: t(`${noun}_all`, { source: source_name }) },
            ]}
          />
        )}
        {template.issues_cards && (
          <CheckboxField name="only_changed" label={t("only_changed")} hint={t("only_changed_hint")} />
        )}
        <div className="grid grid-cols-2 gap-3">
          <SelectField name="sort" label={t("order")} placeholder={t("order_listed")} options={orders} />
          {template.issues_cards && <TextField name="valid_until" type="date" label={t("valid_until")} optional />}
        </div>
        {template.issues_cards && <CheckboxField name="revoke_previous" label={t("revoke_previous")} />}
      </CardBody>
    </Card>
  );
}
