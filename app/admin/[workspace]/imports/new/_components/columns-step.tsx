"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Card, CardHeader } from "@/components/ui/card";
import { Skeleton } from "@/components/ui/skeleton";
import { localise } from "@/lib/core/localised";
import { Notes } from "../../_components/notes";
import { ColumnQuestion } from "./column-question";
import { ColumnRow } from "./column-row";
import { ReadingOptions } from "./reading-options";
import type { Wizard } from "./use-wizard";

export function ColumnsStep({ wizard }: { wizard: Wizard }): ReactNode {
  const t = useTranslations("imports.columns");
  const locale = useLocale();
  const { preview, error, collection } = wizard;
  if (!preview) return error ? <ReadingOptions wizard={wizard} /> : <Skeleton className="h-96" />;

  const missing = (collection?.fields ?? []).filter(
    (field) =>
      field.required &&
      field.default == null &&
      !["auto_number", "image"].includes(field.type) &&
      !preview.columns.some((column) => column.field?.key === field.key),
  );
  return (
    <>
      {preview.columns.map(
        (column) =>
          column.doubt && <ColumnQuestion key={column.index} wizard={wizard} column={column} doubt={column.doubt} />,
      )}
      <Notes notes={preview.notes} />
      {missing.length > 0 && (
        <Alert
          tone="warning"
          title={t("required_missing", { fields: missing.map(({ label }) => localise(label, locale)).join(", ") })}
        />
      )}
      <Card>
        <CardHeader title={t("title")} description={t(collection ? "description" : "description_new")} />
        <ul className="divide-y">
          {preview.columns.map((column) => (
            <ColumnRow key={column.index} wizard={wizard} column={column} />
          ))}
        </ul>
      </Card>
      <ReadingOptions wizard={wizard} />
    </>
  );
}
