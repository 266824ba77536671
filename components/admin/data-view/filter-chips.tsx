import { X } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Popover } from "@/components/ui/popover";
import type { Identified } from "./definition";
import { FilterPanel } from "./filter-panel";
import { type FilterControl, filterControl, useFilterOptions } from "./use-filter";
import type { View } from "./use-view";

const MOST_NAMED = 2;

/** The chip is about to go, and focus would fall to the top of the page. */
function keepFocusInList(chip: HTMLElement): void {
  chip.closest("[data-list]")?.querySelector<HTMLElement>("[aria-haspopup=dialog]")?.focus();
}

function Chip({ control }: { control: FilterControl }): ReactNode {
  const t = useTranslations("views.filter");
  const format = useFormatter();
  const [open, setOpen] = useState(false);
  const { filter, chosen } = control;
  const { options, error } = useFilterOptions(control);
  const [names, setNames] = useState(new Map<string, string>());
  const learnt = options?.filter(({ value, label }) => names.get(value) !== label) ?? [];
  if (learnt.length) setNames(new Map([...names, ...learnt.map(({ value, label }) => [value, label] as const)]));

  function nameOf(value: string): string {
    const [from, to] = filter.type === "date" ? value.split("..").map((day) => new Date(day)) : [];
    if (!from || !to) return names.get(value) ?? (options || error ? value : "…");
    const day = (date: Date): string => format.dateTime(date, { dateStyle: "medium", timeZone: "UTC" });
    if (Number.isNaN(+from)) return Number.isNaN(+to) ? value : t("until", { to: day(to) });
    return Number.isNaN(+to) ? t("since", { from: day(from) }) : t("between", { from: day(from), to: day(to) });
  }

  const named = format.list(chosen.slice(0, MOST_NAMED).map(nameOf), { type: "unit", style: "short" });
  const trigger = (
    <button type="button" className="flex h-full min-w-0 items-center gap-1.5 rounded-s-md ps-2 pe-1.5 hover:bg-hover">
      <bdi className="max-w-32 shrink-0 truncate text-muted">{filter.label}</bdi>{" "}
      <bdi className="max-w-56 truncate font-medium">{named}</bdi>
      {chosen.length > MOST_NAMED && (
        <span className="text-muted">{t("more", { count: chosen.length - MOST_NAMED })}</span>
      )}
    </button>
  );
  return (
    <li className="flex h-control-sm max-w-full items-center rounded-md border border-border-strong bg-surface">
      <Popover trigger={trigger} label={filter.label} open={open} onOpenChange={setOpen} className="p-0">
        <FilterPanel control={control} onDone={() => setOpen(false)} />
      </Popover>
      <button
        type="button"
        aria-label={t("remove", { name: filter.label })}
        onClick={(event) => (keepFocusInList(event.currentTarget), control.choose([]))}
        className="flex h-full w-control-sm shrink-0 items-center justify-center rounded-e-md border-s text-muted hover:bg-hover hover:text-text"
      >
        <X aria-hidden className="size-3.5" />
      </button>
    </li>
  );
}

export function FilterChips<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.filter");
  const active = view.filters.map((filter) => filterControl(view, filter)).filter(({ chosen }) => chosen.length);
  if (!active.length) return null;
  return (
    <ul aria-label={t("active")} className="flex flex-wrap items-center gap-2 border-b bg-subtle px-2.5 py-2">
      {active.map((control) => (
        <Chip key={control.filter.key} control={control} />
      ))}
      {active.length > 1 && (
        <li>
          <Button
            variant="ghost"
            size="sm"
            onClick={(event) => (keepFocusInList(event.currentTarget), view.url.setScope({ filter: {} }))}
          >
            {t("clear")}
          </Button>
        </li>
      )}
    </ul>
  );
}
