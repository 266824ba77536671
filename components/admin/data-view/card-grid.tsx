import { ImageOff } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { cn } from "@/components/ui/cn";
import type { CardSections, Column, Identified } from "./definition";
import { GridFrame } from "./grid-frame";
import { ABOVE_LINK, followRowLink, isSelectable, opens, RowCheckbox, RowLink, RowMenu } from "./row-parts";
import type { View } from "./use-view";

const COLUMNS_ON_A_CARD = 3;

export function CardFacts<Row>({ columns, row }: { columns: Column<Row>[]; row: Row }): ReactNode {
  return (
    <dl className="grid grid-cols-[auto_minmax(0,1fr)] items-center gap-x-3 gap-y-1">
      {columns.map((column) => (
        <div key={column.key} className="contents">
          <dt dir="auto" className="max-w-28 truncate text-xs text-muted">
            {column.label}
          </dt>
          <dd className="flex min-w-0 justify-end overflow-hidden whitespace-nowrap text-text">{column.cell(row)}</dd>
        </div>
      ))}
    </dl>
  );
}

function CardContent<Row extends Identified>({ view, row }: { view: View<Row>; row: Row }): ReactNode {
  const { definition, columns } = view;
  const facts: CardSections<Row> = {
    body: () => <CardFacts columns={columns.slice(1, COLUMNS_ON_A_CARD + 1)} row={row} />,
  };
  const card = definition.card ?? facts;
  if (typeof card === "function") return card(row);

  const image = card.image?.(row);
  const badges = card.badges?.(row) ?? [];
  const [body, footer] = [card.body?.(row), card.footer?.(row)];
  // Without a picture, the checkbox and the menu share the title's line.
  const room = !card.image && [isSelectable(definition) && "ps-6", definition.rowActions && "pe-7"];
  return (
    <>
      {card.image && (
        <div
          style={{ aspectRatio: card.aspect ?? "4 / 3" }}
          className="flex shrink-0 items-center justify-center overflow-hidden border-b bg-subtle text-muted"
        >
          {image && typeof image === "string" ? (
            <img src={image} alt="" loading="lazy" decoding="async" className="size-full object-cover" />
          ) : (
            image || <ImageOff aria-hidden className="size-5 opacity-50" />
          )}
        </div>
      )}
      <div className="flex min-w-0 flex-1 flex-col gap-2 p-3">
        <div dir="auto" className={cn("truncate text-base font-medium", room)}>
          {card.title?.(row) ?? definition.title(row)}
        </div>
        {badges.length > 0 && (
          <div className="flex flex-wrap gap-1">
            {badges.map(({ label, ...style }, index) => (
              <Badge key={index} {...style}>
                {label}
              </Badge>
            ))}
          </div>
        )}
        {body && <div className="min-w-0 wrap-break-word text-muted">{body}</div>}
      </div>
      {footer && <div className="border-t px-3 py-2 text-xs text-muted">{footer}</div>}
    </>
  );
}

export function CardGrid<Row extends Identified>({ view, rows }: { view: View<Row>; rows: Row[] }): ReactNode {
  const { definition, selection } = view;
  return (
    <GridFrame grid={view.grid} aria-label={definition.label} className={cn("p-3 sm:p-4", ABOVE_LINK)}>
      {rows.map((row) => (
        <li
          key={row.id}
          onClick={followRowLink}
          className={cn(
            "relative flex flex-col overflow-hidden rounded-lg border bg-surface transition-colors [contain-intrinsic-height:auto_14rem] [content-visibility:auto]",
            selection.has(String(row.id))
              ? "border-focus bg-accent-soft"
              : opens(definition, row) && "hover:border-outline",
          )}
        >
          <RowLink view={view} row={row} className="z-0 rounded-lg" />
          {isSelectable(definition) && (
            <div className="absolute start-3 top-3.5 z-10">
              <RowCheckbox view={view} row={row} />
            </div>
          )}
          <CardContent view={view} row={row} />
          <div className="absolute end-2 top-2 z-10 flex rounded-md bg-surface/90 empty:hidden">
            <RowMenu view={view} row={row} />
          </div>
        </li>
      ))}
    </GridFrame>
  );
}
