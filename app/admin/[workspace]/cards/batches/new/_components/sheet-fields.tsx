"use client";

import { Crosshair } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { CheckboxField, NumberField, SelectField } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { ButtonLink } from "@/components/ui/button";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { type Paper, PAPERS, sheetSchema, type Stock, STOCKS, type TemplateSummary } from "@/lib/modules/cards/schema";
import { type BatchForm, withoutBlanks } from "./batch-form";
import { SheetDiagram } from "./sheet-diagram";

const PAPER_NAMES = [...(Object.keys(PAPERS) as Paper[]), "custom"] as const;
const STOCK_NAMES = Object.keys(STOCKS) as Stock[];
const GRID = {
  columns: "columns",
  rows: "rows",
  left_mm: "left",
  top_mm: "top",
  gap_x_mm: "gap_x",
  gap_y_mm: "gap_y",
} as const;

export function SheetFields({ template, count }: { template: TemplateSummary; count: number }): ReactNode {
  const t = useTranslations("batches");
  const { apiUrl } = useWorkspace();
  const { watch, setValue } = useFormContext<BatchForm>();
  const sheet = withoutBlanks(watch("sheet") ?? {});
  const options = sheetSchema.safeParse(sheet).data;
  const papers = [
    ...PAPER_NAMES.map((value) => ({ value, label: t(`papers.${value}`) })),
    ...STOCK_NAMES.map((value) => ({ value, label: t(`stocks.${value}`) })),
  ];
  const length = (name: string, label: string, placeholder?: string): ReactNode => (
    <NumberField key={name} name={`sheet.${name}`} label={label} placeholder={placeholder} step="any" />
  );

  function choosePaper(name: string): void {
    setValue(
      "sheet.stock",
      STOCK_NAMES.find((stock) => stock === name),
    );
    setValue("sheet.paper", PAPER_NAMES.find((paper) => paper === name) ?? "a4");
    setValue("sheet.first_position", 1);
  }

  return (
    <Card>
      <CardHeader title={t("sheet.title")} />
      <CardBody className="flex flex-col gap-4">
        <Field label={t("sheet.paper")}>
          {(control) => (
            <Select options={papers} value={sheet.stock ?? sheet.paper} onValueChange={choosePaper} {...control} />
          )}
        </Field>
        {!sheet.stock && (
          <>
            <div className="grid grid-cols-2 gap-3">
              {sheet.paper === "custom" ? (
                [length("width_mm", t("sheet.width")), length("height_mm", t("sheet.height"))]
              ) : (
                <SelectField
                  name="sheet.orientation"
                  label={t("sheet.orientation")}
                  options={(["auto", "portrait", "landscape"] as const).map((value) => ({
                    value,
                    label: t(`sheet.orientations.${value}`),
                  }))}
                />
              )}
              {length("bleed_mm", t("sheet.bleed"), String(template.bleed_mm))}
            </div>
            <CheckboxField name="sheet.crop_marks" label={t("sheet.crop_marks")} />
            <details>
              <summary className="w-fit cursor-pointer rounded-sm text-muted hover:text-text">
                {t("sheet.grid")}
              </summary>
              <div className="grid grid-cols-2 gap-3 pt-3">
                {Object.entries(GRID).map(([name, label]) => length(name, t(`sheet.${label}`), t("sheet.auto")))}
              </div>
            </details>
          </>
        )}
        {options && (
          <SheetDiagram
            card={template}
            options={options}
            count={count}
            onPick={(position) => setValue("sheet.first_position", position)}
          />
        )}
        {template.two_sided && (
          <SelectField
            name="sheet.duplex"
            label={t("sheet.duplex")}
            hint={t("sheet.duplex_hint")}
            options={(["long_edge", "short_edge", "none"] as const).map((value) => ({
              value,
              label: t(`sheet.duplexes.${value}`),
            }))}
          />
        )}
        {template.two_sided && sheet.duplex !== "none" && (
          <>
            <div className="grid grid-cols-2 gap-3">
              {[length("offset_x_mm", t("sheet.offset_x")), length("offset_y_mm", t("sheet.offset_y"))]}
            </div>
            <ButtonLink
              download
              className="self-start"
              icon={<Crosshair />}
              href={apiUrl(`/card-templates/${template.id}/calibration`, { sheet: options })}
            >
              {t("sheet.calibration")}
            </ButtonLink>
          </>
        )}
      </CardBody>
    </Card>
  );
}
