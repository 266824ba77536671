import { parseAsInteger, parseAsNativeArrayOf, parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
import type { ListScope } from "@/lib/core/paging";
import { type Layout, LAYOUTS } from "@/lib/modules/views/schema";

const PARSERS = {
  search: parseAsString,
  sort: parseAsString,
  page: parseAsInteger,
  cursor: parseAsString,
  size: parseAsString,
  layout: parseAsStringLiteral(LAYOUTS),
};
const VALUES = parseAsNativeArrayOf(parseAsString);

export interface UrlState {
  scope: ListScope;
  page: number;
  cursor?: string;
  size?: string;
  layout?: Layout;
  /** Each of these two returns to the first page. */
  setScope(change: Partial<ListScope>): void;
  setShape(change: { layout?: Layout; size?: string | null }): void;
  goTo(place: { page?: number; cursor?: string | null }, history?: "push" | "replace"): void;
}

/** A list's search, sort, filters and page, kept in the address so that it can be shared and returned to. */
export function useUrlState(filterKeys: string[], prefix = ""): UrlState {
  const urlKeys = (names: string[], group = ""): Record<string, string> =>
    Object.fromEntries(names.map((name) => [name, prefix + group + name]));
  const [state, setState] = useQueryStates(PARSERS, { urlKeys: urlKeys(Object.keys(PARSERS)) });
  const [filters, setFilters] = useQueryStates(Object.fromEntries(filterKeys.map((key) => [key, VALUES])), {
    urlKeys: urlKeys(filterKeys, "filter."),
  });
  const first = { page: null, cursor: null };
  const chosen = Object.entries(filters).map(([key, values]): [string, string[]] => [key, values.filter(Boolean)]);

  return {
    scope: {
      search: state.search?.slice(0, 200) || undefined,
      sort: state.sort || undefined,
      filter: Object.fromEntries(chosen.filter(([, values]) => values.length)),
    },
    page: Math.min(Math.max(state.page ?? 1, 1), 1_000_000),
    cursor: state.cursor ?? undefined,
    size: state.size ?? undefined,
    layout: state.layout ?? undefined,
    setScope({ filter, ...change }) {
      const texts = Object.fromEntries(Object.entries(change).map(([name, text]) => [name, text || null]));
      void setState({ ...first, ...texts });
      if (!filter) return;
      const given = new Map(Object.entries(filter));
      void setFilters(Object.fromEntries(filterKeys.map((key) => [key, given.get(key) ?? null])));
    },
    setShape: (change) => void setState({ ...first, ...change }),
    goTo: ({ page = 1, cursor = null }, history = "push") =>
      void setState({ page: page > 1 ? page : null, cursor }, { history }),
  };
}
