import type { ReactNode } from "react";
import type { Tone } from "@/components/ui/badge";
import type { ListScope, PagingMode, Selection } from "@/lib/core/paging";
import type { Permission } from "@/lib/core/permissions";
import type { GridSettings, Layout, SummaryKind } from "@/lib/modules/views/schema";

export interface Identified {
  id: string | number;
}

export interface Column<Row> {
  /** Also the server's name for its sort and its export column. */
  key: string;
  label: string;
  cell(row: Row): ReactNode;
  sortable?: boolean;
  /** Until the person chooses to show it. */
  hidden?: boolean;
  align?: "end";
  /** Follows the label in the table's heading. */
  mark?: ReactNode;
  /** What `summariesPath` can say of it. */
  summaries?: readonly SummaryKind[];
  className?: string;
}

export interface Filter {
  key: string;
  label: string;
  /** True unless given. */
  multiple?: boolean;
  /** Offers a range of days beside the days themselves. */
  type?: "date";
  /** Asks for options only once something is typed. */
  lazy?: boolean;
  /** Fixed choices without counts, in place of the list's options route. */
  options?: { value: string; label: string }[];
  /** These only hide it: declare the same on the server. */
  roles?: string[];
  permission?: Permission;
}

interface Action {
  label: string;
  icon?: ReactNode;
  tone?: "danger";
  disabledReason?: string | false | null;
}

export interface RowAction extends Action {
  /** Complete, as for a link. */
  href?: string;
  download?: boolean;
  onSelect?(): unknown;
}

export interface Selected {
  selection: Selection;
  /** Null when everything that matches is selected in a list that is not counted. */
  count: number | null;
  clear(): void;
}

export interface BulkAction extends Action {
  onSelect(selected: Selected): unknown;
}

export interface CardSections<Row> {
  /** A URL, or an element that fills the frame. */
  image?(row: Row): ReactNode;
  /** The frame's shape, as a CSS `aspect-ratio`. */
  aspect?: string;
  title?(row: Row): ReactNode;
  badges?(row: Row): { label: string; tone?: Tone; className?: string }[];
  body?(row: Row): ReactNode;
  footer?(row: Row): ReactNode;
}

/** What a list's own toolbar buttons know. */
export interface ViewSummary {
  scope: ListScope;
  /** The keys of the columns shown. */
  columns: string[];
  total: number | null;
}

/** Falsy entries are skipped, so that `can(…) && {…}` reads well. */
export type Optional<T> = (T | false | null | undefined)[];

export interface Definition<Row extends Identified> {
  /** Saved views and the remembered layout are kept under it, so it never changes. */
  id: string;
  /** The list's REST path. Options come from `{source}/options/{key}` unless `optionsPath` is given. */
  source: string;
  optionsPath?: string;
  /** Takes the list's query and gives `{fields: {[column key]: {count, sum, average}}}`. */
  summariesPath?: string;
  /** Sent with every request, and not shown. A `filter[key]` here also bounds "all that match". */
  query?: Record<string, string>;
  /** Names the list for screen readers. */
  label?: string;
  title(row: Row): string;
  /** A path below `/admin/{workspace}`. */
  href?(row: Row): string | undefined;
  /** For a row that opens in place, such as in a sheet. */
  onOpen?(row: Row): void;
  columns: Column<Row>[];
  filters?: Filter[];
  searchable?: boolean;
  searchPlaceholder?: string;
  /** What the server sorts by when asked nothing, so that its column shows the arrow. */
  defaultSort?: string;
  rowActions?(row: Row): Optional<RowAction>;
  bulkActions?: Optional<BulkAction>;
  /** Sections or a component of its own. Without either, a card shows the title and the first columns. */
  card?: CardSections<Row> | ((row: Row) => ReactNode);
  defaultLayout?: Layout;
  grid?: GridSettings;
  paging?: PagingMode;
  /** Offers "All" among the page sizes. */
  allowAll?: boolean;
  /** Milliseconds between reloads, or 0 for none. */
  poll?: number | ((rows: Row[]) => number);
  /** The REST path that streams this list as CSV or XLSX. */
  exportPath?: string;
  toolbar?(view: ViewSummary): ReactNode;
  /** First use: what this is, and the one button that starts. */
  empty?: { icon?: ReactNode; title: string; body?: ReactNode; action?: ReactNode };
  /** Keeps the URL parameters of a page's second list apart from the first's. */
  urlPrefix?: string;
}

export function present<T>(items: Optional<T> = []): T[] {
  return items.filter((item): item is T => Boolean(item));
}

/** The scope with the view's fixed filters, so that an action on it reaches only rows that the list could show. */
export function withFixedFilters(scope: ListScope, query: Record<string, string> = {}): ListScope {
  const filter = { ...scope.filter };
  for (const [name, value] of Object.entries(query)) {
    const key = /^filter\[(.+)\]$/.exec(name)?.[1];
    if (key) filter[key] = [value];
  }
  return { ...scope, filter };
}
