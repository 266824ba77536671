import { useRouter } from "next/navigation";
import { useEffect, useRef } from "react";
import { refreshApi } from "@/components/admin/api";
import { isFinished } from "@/lib/core/schemas";
import type { Freshness } from "@/lib/modules/sources/schema";

export function isSyncing({ last_sync }: Freshness): boolean {
  return last_sync !== null && !isFinished(last_sync.status);
}

/** Often while one syncs, and now and then otherwise, since a schedule may start one. */
export function pollInterval(sources: Freshness[] = []): number {
  return sources.some(isSyncing) ? 700 : 30_000;
}

/** Reads the page and its lists again each time that a sync of the source ends. */
export function useFollow({ last_sync }: Freshness): void {
  const router = useRouter();
  const ended = last_sync?.finished_at ?? null;
  const seen = useRef(ended);
  useEffect(() => {
    if (ended && ended !== seen.current) {
      router.refresh();
      refreshApi();
    }
    seen.current = ended;
  }, [ended, router]);
}
