import { ArrowDown, ArrowUp } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/checkbox";
import { cn } from "@/components/ui/cn";
import { Table, Td, Th } from "@/components/ui/table";
import { currentSort } from "./arrange-menus";
import type { Column, Identified } from "./definition";
import { ABOVE_LINK, followRowLink, isSelectable, opens, RowCheckbox, RowLink, RowMenu } from "./row-parts";
import { SummaryRows } from "./summaries";
import type { View } from "./use-view";

function Heading<Row extends Identified>({ view, column }: { view: View<Row>; column: Column<Row> }): ReactNode {
  const { key, sign } = currentSort(view);
  const sorted = key === column.key;
  const Arrow = sorted && sign ? ArrowDown : ArrowUp;
  const end = column.align === "end";
  const label = (
    <span className="flex items-center">
      <bdi className="block max-w-56 truncate">{column.label}</bdi>
      {column.mark}
    </span>
  );
  return (
    <Th aria-sort={sorted ? (sign ? "descending" : "ascending") : undefined}>
      <div className={cn("flex", end && "justify-end")}>
        {column.sortable ? (
          <button
            type="button"
            onClick={() => view.url.setScope({ sort: sorted && !sign ? `-${key}` : column.key })}
            className={cn(
              "group -mx-1 flex h-7 items-center gap-1 rounded-md px-1 hover:text-text",
              end && "flex-row-reverse",
              sorted && "text-text",
            )}
          >
            {label}
            <Arrow aria-hidden className={cn("size-3", !sorted && "opacity-0 group-hover:opacity-60")} />
          </button>
        ) : (
          label
        )}
      </div>
    </Th>
  );
}

export function RowTable<Row extends Identified>({ view, rows }: { view: View<Row>; rows: Row[] }): ReactNode {
  const t = useTranslations("views");
  const { definition, columns, selection } = view;
  const selectable = isSelectable(definition);
  return (
    <Table aria-label={definition.label}>
      <thead>
        <tr>
          {selectable && (
            <Th className="w-0 pe-1">
              <Checkbox aria-label={t("select.page")} checked={selection.page} onCheckedChange={selection.togglePage} />
            </Th>
          )}
          {columns.map((column) => (
            <Heading key={column.key} view={view} column={column} />
          ))}
          {definition.rowActions && (
            <Th className="w-0">
              <span className="sr-only">{t("actions")}</span>
            </Th>
          )}
        </tr>
      </thead>
      <tbody className={ABOVE_LINK}>
        {rows.map((row) => (
          <tr
            key={row.id}
            onClick={followRowLink}
            className={cn(
              selection.has(String(row.id)) ? "bg-accent-soft" : "bg-surface hover:bg-subtle",
              opens(definition, row) && "cursor-pointer",
            )}
          >
            {selectable && (
              <Td data-inert className="cursor-default pe-1">
                <RowCheckbox view={view} row={row} />
              </Td>
            )}
            {columns.map((column, index) => (
              <Td
                key={column.key}
                className={cn(
                  "whitespace-nowrap",
                  !index && "relative",
                  column.align === "end" && "text-end tabular-nums",
                  column.className,
                )}
              >
                {!index && <RowLink view={view} row={row} />}
                {column.cell(row)}
              </Td>
            ))}
            {definition.rowActions && (
              <Td data-inert className="sticky end-0 bg-inherit py-0 ps-1 last:pe-2">
                <RowMenu view={view} row={row} />
              </Td>
            )}
          </tr>
        ))}
      </tbody>
      <SummaryRows view={view} />
    </Table>
  );
}
