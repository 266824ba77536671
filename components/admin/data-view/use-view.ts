import { useEffect, useEffectEvent } from "react";
import type { Failure } from "@/lib/core/errors";
import { type ListScope, MAX_PER_PAGE, type PageMeta, scopeParams } from "@/lib/core/paging";
import { type Grid, type Layout, resolveGrid } from "@/lib/modules/views/schema";
import { useWorkspace } from "../workspace";
import { type Column, type Definition, type Filter, type Identified, withFixedFilters } from "./definition";
import { type Setup, useListSetup } from "./use-list-setup";
import { useRows } from "./use-rows";
import { type RowSelection, useSelection } from "./use-selection";
import { type UrlState, useUrlState } from "./use-url-state";

const TABLE_SIZES = { per_page: 25, page_sizes: [10, 25, 50, 100] };

/** A definition with its present state, which each part of the list draws from. */
export interface View<Row extends Identified> {
  definition: Definition<Row>;
  url: UrlState;
  setup: Setup;
  selection: RowSelection;
  layout: Layout;
  grid: Grid;
  filters: Filter[];
  /** Those that are shown. */
  columns: Column<Row>[];
  size: number | "all";
  sizes: number[];
  rows?: Row[];
  meta?: PageMeta;
  error?: Failure;
  loading: boolean;
  /** Whether a search or a filter is in force. */
  narrowed: boolean;
  params(scope?: Partial<ListScope>): URLSearchParams;
  reload(): void;
}

export function useView<Row extends Identified>(definition: Definition<Row>): View<Row> {
  const { actor, can } = useWorkspace();
  const filters = (definition.filters ?? []).filter(
    ({ roles, permission }) => (roles?.includes(actor.role) ?? true) && (!permission || can(permission)),
  );
  const url = useUrlState(
    filters.map(({ key }) => key),
    definition.urlPrefix,
  );
  const setup = useListSetup(definition.id);
  const { preference } = setup;
  const layout = url.layout ?? preference.layout ?? definition.defaultLayout ?? "table";
  const grid = resolveGrid(definition.grid, setup.grid);
  const { per_page, page_sizes: sizes } = layout === "grid" ? grid : TABLE_SIZES;
  const all = url.size === "all" && Boolean(definition.allowAll);
  const size = [Number(url.size), preference.page_size?.[layout] ?? 0].find((n) => sizes.includes(n)) ?? per_page;
  const switched = new Map(Object.entries(preference.columns ?? {}));
  const shown = definition.columns.filter(({ key, hidden }) => switched.get(key) ?? !hidden);

  function params(scope: Partial<ListScope> = url.scope): URLSearchParams {
    return new URLSearchParams([...Object.entries(definition.query ?? {}), ...scopeParams(scope)]);
  }

  const query = params();
  const { paging = "numbered" } = definition;
  query.set("per_page", String(all ? MAX_PER_PAGE : size));
  if (paging !== "numbered") query.set("paging", all ? "simple" : paging);
  if (!all && url.cursor) query.set("cursor", url.cursor);
  if (!all && url.page > 1) query.set("page", String(url.page));
  const request = setup.ready ? `${definition.source}?${query}` : null;
  const { data, error, isLoading, mutate } = useRows<Row>(request, { all, poll: definition.poll });
  const selection = useSelection(
    data?.data.map(({ id }) => String(id)) ?? [],
    withFixedFilters(url.scope, definition.query),
    data?.meta.total ?? null,
  );

  // As after deleting the last page's last row.
  const pastTheEnd = !isLoading && !error && data?.data.length === 0 && (url.page > 1 || Boolean(url.cursor));
  const stepBack = useEffectEvent(() => url.goTo({ page: data?.meta.last_page ?? 1 }, "replace"));
  useEffect(() => {
    if (pastTheEnd) stepBack();
  }, [pastTheEnd]);

  return {
    definition,
    url,
    setup,
    selection,
    layout,
    grid,
    filters,
    columns: shown.length ? shown : definition.columns.slice(0, 1),
    size: all ? "all" : size,
    sizes,
    // An empty page from the query before would be mistaken for this query's answer.
    rows: pastTheEnd || (isLoading && !data?.data.length) ? undefined : data?.data,
    meta: data?.meta,
    error,
    loading: isLoading || !setup.ready,
    narrowed: Boolean(url.scope.search) || Object.keys(url.scope.filter).length > 0,
    params,
    reload: () => void mutate(),
  };
}
