"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Card, CardHeader } from "@/components/ui/card";
import { Table, Td, Th } from "@/components/ui/table";
import type { Outcome, Preview } from "@/lib/modules/imports/schema";
import { RowPhoto } from "./photo-matches";
import type { Wizard } from "./use-wizard";

const TONES: Record<Outcome, Tone> = { created: "success", updated: "info", unchanged: "neutral", rejected: "danger" };

interface SampleRowsProps {
  wizard: Wizard;
  preview: Preview;
  rows: NonNullable<Preview["trial"]>["rows"];
}

export function SampleRows({ wizard, preview, rows }: SampleRowsProps): ReactNode {
  const t = useTranslations("imports");
  return (
    <Card>
      <CardHeader title={t("review.rows")} description={t("review.rows_hint")} />
      <Table>
        <thead>
          <tr>
            <Th>{t("rejected.row")}</Th>
            <Th>{t("review.outcome")}</Th>
            {preview.columns.map(
              ({ index, field, header, locale }) => field && <Th key={index}>{locale ? header : field.label}</Th>,
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ row, title, outcome, cells, photo }) => (
            <tr key={row}>
              <Td className="text-muted tabular-nums">{row}</Td>
              <Td>
                <span className="flex items-center gap-3">
                  {preview.photos && <RowPhoto wizard={wizard} photo={photo} name={title} />}
                  <Badge tone={TONES[outcome]}>{t(`outcome.${outcome}`)}</Badge>
                </span>
              </Td>
              {cells.map((cell, i) => (
                <Td key={i} className="max-w-64 truncate">
                  <bdi>{cell}</bdi>
                </Td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
