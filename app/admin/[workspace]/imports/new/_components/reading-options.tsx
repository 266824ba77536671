"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Select } from "@/components/ui/select";
import { DELIMITER_NAMES, type DelimiterName, ENCODINGS } from "@/lib/modules/imports/schema";
import type { Wizard } from "./use-wizard";

const HEADER_ROWS_OFFERED = 50;

/** Shown even when the file could not be read, since another encoding or separator may be the cure. */
export function ReadingOptions({ wizard }: { wizard: Wizard }): ReactNode {
  const t = useTranslations("imports.reading");
  const { preview, reading, reread } = wizard;
  const { format, sheets = [], ...detected } = preview?.detected ?? {};
  const { sheet, encoding, delimiter, header_row } = { ...detected, ...reading };
  const rows = Array.from({ length: Math.max(HEADER_ROWS_OFFERED, header_row ?? 0) }, (_, i) => i + 1);
  const unknown = (value: unknown): string | undefined => (value === undefined ? t("detect") : undefined);

  return (
    <Card>
      <CardHeader
        title={t("title")}
        description={preview && t("summary", { rows: preview.total, columns: preview.columns.length })}
      />
      <CardBody className="grid gap-4 sm:grid-cols-3">
        {format === "xlsx" ? (
          <Field label={t("sheet")}>
            {(props) => (
              <Select
                {...props}
                value={sheet}
                options={sheets.map((name) => ({ value: name, label: name }))}
                onValueChange={(name) => reread({ sheet: name })}
              />
            )}
          </Field>
        ) : (
          <>
            <Field label={t("encoding")}>
              {(props) => (
                <Select
                  {...props}
                  value={encoding ?? ""}
                  placeholder={unknown(encoding)}
                  options={ENCODINGS.map((name) => ({ value: name, label: t(`encodings.${name}`) }))}
                  onValueChange={(name) => reread({ ...reading, encoding: name })}
                />
              )}
            </Field>
            <Field label={t("delimiter")}>
              {(props) => (
                <Select
                  {...props}
                  value={delimiter ?? ""}
                  placeholder={unknown(delimiter)}
                  options={DELIMITER_NAMES.map((name) => ({ value: name, label: t(`delimiters.${name}`) }))}
                  onValueChange={(name) => reread({ ...reading, delimiter: name as DelimiterName })}
                />
              )}
            </Field>
          </>
        )}
        <Field label={t("header_row")}>
          {(props) => (
            <Select
              {...props}
              value={header_row ?? ""}
              placeholder={unknown(header_row)}
              options={[0, ...rows].map((row) => ({
                value: String(row),
                label: row ? t("row", { row }) : t("no_header"),
              }))}
              onValueChange={(row) => reread({ ...reading, header_row: Number(row) })}
            />
          )}
        </Field>
      </CardBody>
    </Card>
  );
}
