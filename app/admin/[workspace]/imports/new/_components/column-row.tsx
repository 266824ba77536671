"use client";

import { ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWorkspace } from "@/components/admin/workspace";
import { Badge } from "@/components/ui/badge";
import { cn } from "@/components/ui/cn";
import { Select } from "@/components/ui/select";
import { localise } from "@/lib/core/localised";
import {
  type ColumnChoice,
  DATE_ORDERS,
  DECIMAL_MARKS,
  NEW_FIELD_TYPES,
  type PreviewColumn,
} from "@/lib/modules/imports/schema";
import type { Wizard } from "./use-wizard";

type Target = Pick<ColumnChoice, "field" | "locale" | "type">;

/** A select's value must be text. */
function encode({ field = null, locale, type }: Target): string {
  return JSON.stringify(type ? { type } : { field, locale });
}

function currentTarget({ field, locale }: PreviewColumn, choice: ColumnChoice | undefined): Target {
  if (choice && (choice.type || choice.field !== undefined)) return choice;
  return field?.is_new ? { type: field.type as ColumnChoice["type"] } : { field: field?.key, locale };
}

export function ColumnRow({ wizard, column }: { wizard: Wizard; column: PreviewColumn }): ReactNode {
  const t = useTranslations("imports.columns");
  const typeName = useTranslations("collections.types");
  const { workspace, actor } = useWorkspace();
  const { index, header, samples, field, inferred_type, doubt } = column;
  const { collection, mayDesign, chooseColumn } = wizard;
  const choice = wizard.columns.find((each) => each.index === index);

  const fields = (collection?.fields ?? []).flatMap(({ key, label, translatable }) => {
    const name = localise(label, actor.locale, ...workspace.locales);
    if (!translatable) return [{ value: encode({ field: key }), label: name }];
    return workspace.locales.map((locale, i) => ({
      value: encode({ field: key, locale }),
      label: i ? `${name} (${locale})` : name,
    }));
  });
  const types = mayDesign
    ? [...NEW_FIELD_TYPES].sort((a, b) => Number(b === inferred_type) - Number(a === inferred_type))
    : [];
  const newFields = types.map((type) => ({
    value: encode({ type }),
    label: collection ? t("new_field", { type: typeName(type) }) : typeName(type),
  }));
  const convention = doubt ? undefined : column.date_order ? "date_order" : column.decimal_mark && "decimal_mark";

  return (
    <li className="grid items-center gap-x-4 gap-y-2 px-4 py-2.5 sm:grid-cols-[minmax(0,1fr)_auto_minmax(0,20rem)]">
      <div className="min-w-0">
        <div className="flex items-center gap-2">
          <bdi className={cn("truncate font-medium", !field && "text-muted line-through")}>{header}</bdi>
          {column.remembered && <Badge>{t("remembered")}</Badge>}
        </div>
        <div className="truncate text-xs text-muted">
          {samples.length ? samples.map((sample, i) => [i > 0 && " · ", <bdi key={i}>{sample}</bdi>]) : t("empty")}
        </div>
      </div>
      <ArrowRight aria-hidden className="text-muted max-sm:hidden rtl:rotate-180" />
      <div className="flex min-w-0 gap-2">
        <Select
          className="flex-1"
          aria-label={t("target", { column: header })}
          value={encode(currentTarget(column, choice))}
          options={[...fields, ...newFields, { value: encode({}), label: t("leave_out") }]}
          onValueChange={(value) => chooseColumn({ index, ...(JSON.parse(value) as Target) })}
        />
        {convention && (
          <Select
            className="flex-1"
            aria-label={t(convention, { column: header })}
            value={choice?.[convention] ?? column[convention]}
            options={(convention === "date_order" ? DATE_ORDERS : DECIMAL_MARKS).map((form) => ({
              value: form,
              label: t(`forms.${form}`),
            }))}
            onValueChange={(form) => chooseColumn({ ...choice, index, [convention]: form })}
          />
        )}
      </div>
    </li>
  );
}
