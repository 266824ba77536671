import { LRUCache } from "lru-cache";
import { unscoped } from "../db/client";
import { singleton } from "../singleton";

/** How long another process may go on serving a public site that has been suspended. */
const CACHE_MS = 2000;

const suspended = singleton(
  "suspended",
  () =>
    new LRUCache<"all", Set<string>>({
      max: 1,
      ttl: CACHE_MS,
      ignoreFetchAbort: true,
      async fetchMethod() {
        const rows = await unscoped().workspace.findMany({ where: { suspended: true }, select: { slug: true } });
        return new Set(rows.map(({ slug }) => slug));
      },
    }),
);

/** Cheap enough for every request. */
export async function isSuspended(slug: string): Promise<boolean> {
  return (await suspended().fetch("all"))?.has(slug) ?? false;
}

export function forgetSuspensions(): void {
  suspended().clear();
}
