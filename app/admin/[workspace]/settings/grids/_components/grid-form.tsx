"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GridFrame } from "@/components/admin/data-view/grid-frame";
import { Form, FormField, FormFooter, useAppForm } from "@/components/admin/form";
import { useWorkspace } from "@/components/admin/workspace";
import { Button } from "@/components/ui/button";
import { Card, CardBody } from "@/components/ui/card";
import { MultiCombobox } from "@/components/ui/combobox";
import { Select } from "@/components/ui/select";
import { APP_GRID, BREAKPOINTS, type GridSettings, gridSettingsSchema, resolveGrid } from "@/lib/modules/views/schema";
import { saveGridDefaults } from "../actions";

const COLUMN_COUNTS = [1, 2, 3, 4, 5, 6, 7, 8];
const GAPS = [0, 4, 8, 12, 16, 24, 32, 48];
const PAGE_SIZES = [6, 12, 24, 36, 48, 60, 96];

interface NumberChoiceProps {
  name: string;
  label: string;
  choices: number[];
  word?(count: number): string;
}

function NumberChoice({ choices, word = String, ...field }: NumberChoiceProps): ReactNode {
  return (
    <FormField<number> {...field}>
      {({ value, onChange, ...control }) => {
        // REST may have set a number that is not among those offered.
        const counts = [...new Set([...choices, value])].sort((a, b) => a - b);
        const options = counts.map((count) => ({ value: String(count), label: word(count) }));
        return (
          <Select
            {...control}
            options={options}
            value={String(value)}
            onValueChange={(next) => onChange(Number(next))}
          />
        );
      }}
    </FormField>
  );
}

export function GridForm({ settings }: { settings: GridSettings }): ReactNode {
  const t = useTranslations("views.grid");
  const { slug } = useWorkspace().workspace;
  const form = useAppForm({
    schema: gridSettingsSchema,
    defaultValues: resolveGrid({}, settings),
    submit: (values) => saveGridDefaults(slug, values),
    success: t("saved"),
  });
  const grid = resolveGrid({}, form.watch());

  return (
    <Form form={form}>
      <Card>
        <CardBody className="grid gap-5">
          <fieldset className="grid grid-cols-2 gap-3 sm:grid-cols-4">
            <legend className="mb-2 text-base font-medium">{t("columns")}</legend>
            {BREAKPOINTS.map((width) => (
              <NumberChoice key={width} name={`columns.${width}`} label={t(width)} choices={COLUMN_COUNTS} />
            ))}
          </fieldset>
          <div className="grid gap-3 sm:grid-cols-4">
            <NumberChoice name="gap" label={t("gap")} choices={GAPS} word={(count) => t("pixels", { count })} />
            <NumberChoice name="per_page" label={t("per_page")} choices={grid.page_sizes} />
            <FormField<number[]> name="page_sizes" label={t("page_sizes")} className="sm:col-span-2">
              {({ value, onChange, ...control }) => (
                <MultiCombobox
                  {...control}
                  options={PAGE_SIZES.map((size) => ({ value: String(size), label: String(size) }))}
                  value={value.map(String)}
                  onValueChange={(sizes) => onChange(sizes.map(Number).sort((a, b) => a - b))}
                />
              )}
            </FormField>
          </div>
        </CardBody>
        <figure className="rounded-b-xl border-t bg-subtle p-4">
          <figcaption className="mb-3 text-xs text-muted">{t("preview")}</figcaption>
          <GridFrame aria-hidden grid={grid}>
            {COLUMN_COUNTS.map((card) => (
              <li key={card} className="h-16 rounded-lg border border-border-strong bg-surface" />
            ))}
          </GridFrame>
        </figure>
      </Card>
      <FormFooter submitLabel={t("save")}>
        <Button onClick={() => form.reset(APP_GRID, { keepDefaultValues: true })}>{t("reset")}</Button>
      </FormFooter>
    </Form>
  );
}
