import { LayoutGrid, Rows3 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Segmented } from "@/components/ui/radio-group";
import type { Layout } from "@/lib/modules/views/schema";
import { ColumnMenu, SortMenu } from "./arrange-menus";
import { type Identified, withFixedFilters } from "./definition";
import { ExportMenu } from "./export-menu";
import { FilterMenu } from "./filter-menu";
import { SavedViews } from "./saved-views";
import { SearchBox } from "./search-box";
import { SummaryMenu } from "./summaries";
import type { View } from "./use-view";

export function Toolbar<Row extends Identified>({ view }: { view: View<Row> }): ReactNode {
  const t = useTranslations("views");
  const { definition, url, setup } = view;
  const { searchable = true, searchPlaceholder = t("search") } = definition;

  function show(layout: Layout): void {
    url.setShape({ layout, size: null });
    setup.remember({ layout });
  }

  return (
    <div className="flex flex-wrap items-center gap-x-1 gap-y-2 border-b sm:gap-x-2 p-2.5">
      {searchable && (
        <SearchBox
          label={searchPlaceholder}
          value={url.scope.search ?? ""}
          onSearch={(search) => url.setScope({ search })}
        />
      )}
      {view.filters.length > 0 && <FilterMenu view={view} />}
      <SavedViews view={view} />
      <div className="ms-auto flex flex-wrap items-center sm:gap-1">
        {definition.toolbar?.({
          scope: withFixedFilters(url.scope, definition.query),
          columns: view.columns.map(({ key }) => key),
          total: view.meta?.total ?? null,
        })}
        <ExportMenu view={view} />
        <SortMenu view={view} />
        {view.layout === "table" && <SummaryMenu view={view} />}
        {view.layout === "table" && <ColumnMenu view={view} />}
        <Segmented<Layout>
          iconOnly
          label={t("layout.label")}
          value={view.layout}
          onValueChange={show}
          className="ms-1"
          options={[
            { value: "table", label: t("layout.table"), icon: <Rows3 aria-hidden /> },
            { value: "grid", label: t("layout.grid"), icon: <LayoutGrid aria-hidden /> },
          ]}
        />
      </div>
    </div>
  );
}
