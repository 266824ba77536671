"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card, CardBody, CardHeader } from "@/components/ui/card";
import { RadioGroup } from "@/components/ui/radio-group";
import { DATE_ORDERS, DECIMAL_MARKS, type PreviewColumn } from "@/lib/modules/imports/schema";
import type { Wizard } from "./use-wizard";

interface ColumnQuestionProps {
  wizard: Wizard;
  column: PreviewColumn;
  doubt: NonNullable<PreviewColumn["doubt"]>;
}

/** Asks about one of the person's own cells, which is easier to answer than "which date format?". */
export function ColumnQuestion({
  wizard,
  column,
  doubt: { option, example, readings, open },
}: ColumnQuestionProps): ReactNode {
  const t = useTranslations("imports.columns");
  const format = useFormatter();
  const choice = wizard.columns.find(({ index }) => index === column.index) ?? { index: column.index };
  const spell = (reading: string): string =>
    option === "date_order"
      ? format.dateTime(new Date(reading), { dateStyle: "long", timeZone: "UTC" })
      : format.number(Number(reading), { useGrouping: false, maximumFractionDigits: 10 });
  const title = t("question", { example, column: column.header });

  return (
    <Card className={open ? "border-focus" : undefined}>
      <CardHeader title={title} description={t("question_hint")} />
      <CardBody>
        <RadioGroup
          variant="cards"
          label={title}
          value={choice[option] ?? column[option] ?? null}
          options={(option === "date_order" ? DATE_ORDERS : DECIMAL_MARKS).map((form) => ({
            value: form,
            label: readings[form] ? spell(readings[form]) : t("impossible"),
            hint: t(`forms.${form}`),
          }))}
          onValueChange={(form) => wizard.chooseColumn({ ...choice, [option]: form })}
        />
      </CardBody>
    </Card>
  );
}
