import useSWR, { type SWRResponse } from "swr";
import type { Failure } from "@/lib/core/errors";
import type { Page } from "@/lib/core/paging";
import { api } from "../api";
import { useApi } from "../use-api";
import { useWorkspace } from "../workspace";

/** "All" stops here, since a browser cannot draw a million rows. An export has no such limit. */
export const MOST_ROWS = 2000;

/** REST gives at most 100 rows a request, so "All" is its pages end to end. */
async function fetchAll<Row>(slug: string, url: string): Promise<Page<Row>> {
  const rows: Row[] = [];
  for (let page = 1; ; page++) {
    const result = await api<Page<Row>>(slug, "GET", url, { page });
    if (!result.ok) throw result;
    const { data, meta } = result.data;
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
  const { workspace, apiUrl } = useWorkspace();
  const one = useApi<Page<Row>>(all ? null : url, {
    keepPreviousData: true,
    poll: typeof poll === "function" ? (page) => poll(page?.data ?? []) : poll,
  });
  // Keyed by an address, so that it too is read again after a change.
  const every = useSWR<Page<Row>, Failure>(
    all && url ? `${apiUrl(url)}#all` : null,
    () => fetchAll<Row>(workspace.slug, url ?? ""),
    {
      keepPreviousData: true,
      revalidateOnFocus: false,
      shouldRetryOnError: false,
    },
  );
  return all ? every : one;
}
