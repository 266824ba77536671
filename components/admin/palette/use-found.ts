import { fold } from "@/components/ui/fold";
import { useSearch } from "@/components/ui/use-search";
import type { SearchSection } from "@/lib/modules/search/schema";
import { api } from "../api";
import { useWorkspace } from "../workspace";
import type { PaletteGroup } from "./rank";

/** What the server finds for the search; nothing for null. */
export function useFound(search: string | null): { found: PaletteGroup[]; loading: boolean; failed: boolean } {
  const { workspace, href } = useWorkspace();
  const { data, loading, failed } = useSearch(search, async (q, signal) => {
    const result = await api<SearchSection[]>(workspace.slug, "GET", "/search", { q }, { signal });
    if (!result.ok) throw result;
    return result.data;
  });
  const found = (data ?? []).map(({ label, icon, results }) => ({
    heading: label,
    items: results
      // While the next reply is on its way, Enter must not open something that no longer matches.
      .filter(({ title, subtitle }) => !loading || fold(`${title} ${subtitle ?? ""}`).includes(fold(search ?? "")))
      .map(({ path, ...words }) => ({ id: href(path), href: href(path), icon, ...words })),
  }));
  return { found, loading, failed };
}
