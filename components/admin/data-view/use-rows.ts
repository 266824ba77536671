import useSWR, { type SWRResponse } from "swr";
import type { Failure } from "@/lib/core/errors";
import type { Page } from "@/lib/core/paging";
import { api } from "../api";
import { useWorkspace } from "../workspace";

/** "All" stops here, since a browser cannot draw a million rows. An export has no such limit. */
export const MOST_ROWS = 2000;

async function fetchPage<Row>(slug: string, url: string): Promise<Page<Row>> {
  const result = await api<Page<Row>>(slug, "GET", url);
  if (!result.ok) throw result;
  return result.data;
}

/** REST gives at most 100 rows a request, so "All" is its pages end to end. */
async function fetchAll<Row>(slug: string, url: string): Promise<Page<Row>> {
  const rows: Row[] = [];
  for (let page = 1; ; page++) {
    const { data, meta } = await fetchPage<Row>(slug, `${url}&page=${page}`);
    rows.push(...data);
    const has_more = meta.has_more ?? page < (meta.last_page ?? 0);
    if (has_more && rows.length < MOST_ROWS) continue;
    const total = meta.total ?? (has_more ? null : rows.length);
    return { data: rows, meta: { current_page: 1, last_page: 1, per_page: MOST_ROWS, total, has_more } };
  }
}

/** The last page stays on screen until the next arrives. */
export function useRows<Row>(
  url: string | null,
  { all, poll }: { all: boolean; poll?: number | ((rows: Row[]) => number) },
): SWRResponse<Page<Row>, Failure> {
  const { slug } = useWorkspace().workspace;
  return useSWR(url ? ["list-rows", slug, url, all] : null, () => (all ? fetchAll : fetchPage)<Row>(slug, url ?? ""), {
    keepPreviousData: true,
    shouldRetryOnError: false,
    // Coming back from a form must show what was just saved.
    dedupingInterval: 0,
    refreshInterval: typeof poll === "function" ? (page) => poll(page?.data ?? []) : poll,
  });
}
