import { Sigma } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Menu, MenuCheckboxItem, MenuLabel } from "@/components/ui/menu";
import { SUMMARY_KINDS, type SummaryKind } from "@/lib/modules/views/schema";
import { useApi } from "../use-api";
import type { Identified } from "./definition";
import { isSelectable } from "./row-parts";
import type { View } from "./use-view";

interface Figures {
  fields: Record<string, Record<SummaryKind, number | null>>;
}

const DECIMALS = { count: 0, sum: 10, average: 2 };

function offeredKinds<Row extends Identified>({ definition, columns }: View<Row>): SummaryKind[] {
  if (!definition.summariesPath) return [];
  return SUMMARY_KINDS.filter((kind) => columns.some((column) => column.summaries?.includes(kind)));
}

export function SummaryMenu<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.summaries");
  const { summaries: chosen = [] } = view.setup.preference;
  const offered = offeredKinds(view);
  if (!offered.length) return null;

  function show(kind: SummaryKind, shown: boolean): void {
    view.setup.remember({ summaries: SUMMARY_KINDS.filter((each) => (each === kind ? shown : chosen.includes(each))) });
  }

  return (
    <Menu trigger={<IconButton label={t("label")} icon={<Sigma aria-hidden />} />}>
      <MenuLabel>{t("hint")}</MenuLabel>
      {offered.map((kind) => (
        <MenuCheckboxItem key={kind} checked={chosen.includes(kind)} onCheckedChange={(shown) => show(kind, shown)}>
          {t(kind)}
        </MenuCheckboxItem>
      ))}
    </Menu>
  );
}

/** A row under the table for each summary that the person chose, over every row that matches and not only this page. */
export function SummaryRows<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.summaries");
  const format = useFormatter();
  const { definition, columns, setup, url } = view;
  const kinds = offeredKinds(view).filter((kind) => setup.preference.summaries?.includes(kind));
  const path = `${definition.summariesPath}?${view.params({ ...url.scope, sort: undefined })}`;
  const { data, error } = useApi<Figures>(kinds.length ? path : null);
  if (!kinds.length) return null;

  const figures = new Map(Object.entries(data?.fields ?? {}));
  const span = columns.length + Number(isSelectable(definition)) + Number(Boolean(definition.rowActions));
  function figure(kind: SummaryKind, key: string): ReactNode {
    const value = figures.get(key)?.[kind];
    // Once the figures have come, a column without any is a private one.
    if (data && value === undefined) return null;
    // A small average would round to nothing at two decimals.
    const digits = value && Math.abs(value) < 1 ? { maximumSignificantDigits: kind === "sum" ? 15 : 3 } : {};
    return (
      <>
        <span className="text-xs font-normal text-muted">{t(kind)}</span>{" "}
        {value == null ? "–" : format.number(value, { maximumFractionDigits: DECIMALS[kind], ...digits })}
      </>
    );
  }

  return (
    <tfoot aria-busy={!data && !error} className="bg-subtle font-medium tabular-nums [&_tr:first-child>*]:border-t">
      {error ? (
        <tr>
          <td colSpan={span} className="h-8 px-4 font-normal text-danger">
            {error.message}
          </td>
        </tr>
      ) : (
        kinds.map((kind) => (
          <tr key={kind}>
            {isSelectable(definition) && <td />}
            {columns.map(({ key, align, summaries }) => (
              <td key={key} className={cn("h-8 px-3 whitespace-nowrap first:ps-4 last:pe-4", align && "text-end")}>
                {summaries?.includes(kind) && figure(kind, key)}
              </td>
            ))}
            {definition.rowActions && <td />}
          </tr>
        ))
      )}
    </tfoot>
  );
}
