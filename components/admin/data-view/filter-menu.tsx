import { ChevronLeft, ListFilter } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { OptionList } from "@/components/ui/option-list";
import { Popover } from "@/components/ui/popover";
import type { Identified } from "./definition";
import { FilterPanel } from "./filter-panel";
import { filterControl } from "./use-filter";
import type { View } from "./use-view";

/** Choose a filter, then its values. */
export function FilterMenu<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views.filter");
  const [open, setOpen] = useState(false);
  const [key, setKey] = useState<string>();
  const { filters } = view;
  const filter = filters.length === 1 ? filters[0] : filters.find((candidate) => candidate.key === key);

  function toggle(next: boolean): void {
    setOpen(next);
    setKey(undefined);
  }

  const trigger = <Button icon={<ListFilter aria-hidden />}>{t("label")}</Button>;
  return (
    <Popover trigger={trigger} label={t("label")} open={open} onOpenChange={toggle} className="p-0">
      {filter ? (
        <FilterPanel key={filter.key} control={filterControl(view, filter)} onDone={() => toggle(false)} />
      ) : (
        <OptionList
          options={filters.map((each) => ({ value: each.key, label: each.label }))}
          chosen={Object.keys(view.url.scope.filter)}
          onPick={({ value }) => setKey(value)}
        />
      )}
      {filter && filters.length > 1 && (
        <div className="border-t p-1">
          <Button
            variant="ghost"
            size="sm"
            icon={<ChevronLeft aria-hidden className="rtl:rotate-180" />}
            onClick={() => setKey(undefined)}
          >
            {t("all_filters")}
          </Button>
        </div>
      )}
    </Popover>
  );
}
