import { ChevronLeft, ChevronRight } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Select } from "@/components/ui/select";
import type { Identified } from "./definition";
import type { View } from "./use-view";

/** The first, the last and those around the current one. */
function pagesAround(current: number, last: number): number[] {
  const near = [1, current - 1, current, current + 1, last].filter((page) => page >= 1 && page <= last);
  return [...new Set(near)].sort((a, b) => a - b);
}

export function Pager<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.pager");
  const format = useFormatter();
  const { meta, rows = [], url, setup, layout, size } = view;
  if (!meta) return null;
  const { current_page: page, last_page, total, next_cursor, previous_cursor } = meta;
  const byCursor = next_cursor !== undefined;
  const hasNext = size !== "all" && (meta.has_more ?? page < (last_page ?? 0));
  const hasPrevious = byCursor ? Boolean(previous_cursor) : page > 1;
  const from = (page - 1) * meta.per_page + 1;
  const shown = { from, to: from + rows.length - 1 };
  const pages = last_page ? pagesAround(page, last_page) : [];

  function resize(next: string): void {
    url.setShape({ size: next });
    if (next !== "all") setup.remember({ page_size: { ...setup.preference.page_size, [layout]: Number(next) } });
  }

  const sizes = view.sizes.map((count) => ({ value: String(count), label: t("per_page", { count }) }));
  return (
    <div className="flex min-h-12 flex-wrap items-center gap-x-3 gap-y-1 border-t py-2 ps-4 pe-2.5">
      <p role="status" className="me-auto text-muted tabular-nums">
        {total === null ? t("range", shown) : t("range_of", { ...shown, total })}
      </p>
      {(total === null || total > Math.min(...view.sizes)) && (
        <Select
          aria-label={t("size")}
          value={String(size)}
          onValueChange={resize}
          options={view.definition.allowAll ? [...sizes, { value: "all", label: t("all") }] : sizes}
        />
      )}
      {(hasNext || hasPrevious) && (
        <nav aria-label={t("label")} className="flex items-center gap-0.5">
          <IconButton
            label={t("previous")}
            disabledReason={!hasPrevious && t("at_start")}
            onClick={() => url.goTo(byCursor ? { cursor: previous_cursor } : { page: page - 1 })}
            icon={<ChevronLeft aria-hidden className="rtl:rotate-180" />}
          />
          {pages.map((number, index) => (
            <span key={number} className="flex items-center max-sm:hidden">
              {number - (pages[index - 1] ?? 0) > 1 && (
                <span aria-hidden className="px-1 text-muted">
                  …
                </span>
              )}
              <Button
                variant={number === page ? "secondary" : "ghost"}
                aria-label={t("page", { number })}
                aria-current={number === page ? "page" : undefined}
                className="min-w-control px-1.5 tabular-nums"
                onClick={() => url.goTo({ page: number })}
              >
                {format.number(number)}
              </Button>
            </span>
          ))}
          <IconButton
            label={t("next")}
            disabledReason={!hasNext && t("at_end")}
            onClick={() => url.goTo(byCursor ? { cursor: next_cursor } : { page: page + 1 })}
            icon={<ChevronRight aria-hidden className="rtl:rotate-180" />}
          />
        </nav>
      )}
    </div>
  );
}
