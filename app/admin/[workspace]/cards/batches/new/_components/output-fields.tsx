"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CheckboxField, CheckboxGroupField, FormField } from "@/components/admin/form";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Select } from "@/components/ui/select";
import { OUTPUT_KINDS, type TemplateSummary } from "@/lib/modules/cards/schema";

const RESOLUTIONS = [150, 300, 600, 1200];

export function OutputFields({ template }: { template: TemplateSummary }): ReactNode {
  const t = useTranslations("batches");
  const outputs = OUTPUT_KINDS.map((kind) => ({
    value: kind,
    label: t(`outputs.${kind}`),
    hint: t(`output_hints.${kind}`),
  }));
  const resolutions = RESOLUTIONS.map((dpi) => ({ value: String(dpi), label: t("form.dpi_option", { dpi }) }));
  return (
    <Card>
      <CardHeader title={t("form.files")} />
      <CardBody className="flex flex-col gap-4">
        <CheckboxGroupField name="outputs" label={t("form.outputs")} hideLabel options={outputs} />
        <FormField<number> name="dpi" label={t("form.dpi")}>
          {({ value, onChange, ...control }) => (
            <Select options={resolutions} value={value} onValueChange={(dpi) => onChange(Number(dpi))} {...control} />
          )}
        </FormField>
        {template.bleed_mm > 0 && (
          <CheckboxField name="pdf_bleed" label={t("form.pdf_bleed", { bleed: template.bleed_mm })} />
        )}
      </CardBody>
    </Card>
  );
}
