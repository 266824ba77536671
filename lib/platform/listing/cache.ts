import { LRUCache } from "lru-cache";
import type { FilterOption } from "@/lib/core/paging";
import type { Context } from "../context";
import { hashToken } from "../secrets";
import { singleton } from "../singleton";
import { writeCount } from "../write-count";

const KEPT_SECONDS = 30;
const MOST_OPTIONS_KEPT = 100_000;

const cache = singleton(
  "filter-options",
  () =>
    new LRUCache<string, FilterOption[]>({
      ttl: KEPT_SECONDS * 1000,
      maxSize: MOST_OPTIONS_KEPT,
      sizeCalculation: (options) => options.length + 1,
    }),
);

/**
 * Keeps a filter's options briefly, by workspace, authority and `query` (anything that JSON can hold).
 * The key includes the workspace's count of writes, which the database keeps, so a commit by any
 * process drops it. A load that throws leaves nothing behind.
 */
export async function cachedOptions(
  { db, actor, workspace }: Context,
  query: unknown,
  load: () => Promise<FilterOption[]>,
): Promise<FilterOption[]> {
  const writes = await writeCount({ db });
  if (writes === null) return load();

  const parts = [writes, actor.role, actor.grants, actor.locale, workspace.time_zone, workspace.locales, query];
  const text = JSON.stringify(parts, (_, value: unknown) => (typeof value === "bigint" ? String(value) : value));
  const key = `${workspace.id}:${hashToken(text)}`;
  const kept = cache().get(key);
  if (kept) return kept;
  const options = await load();
  cache().set(key, options);
  return options;
}
