import { useId } from "react";
import useSWR from "swr";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import type { Result } from "@/lib/core/errors";
import type { Report } from "@/lib/modules/architect/schema";

/** What a request would change, worked out afresh each time that it is shown. Undefined until then. */
export function useDryRun(path: string, input: object): { result?: Result<Report>; again(): void } {
  const { slug } = useWorkspace().workspace;
  const { data, isValidating, mutate } = useSWR(
    [useId(), path, input],
    () => api<Report>(slug, "POST", path, { ...input, dry_run: true }, { refresh: false }),
    { revalidateOnFocus: false, revalidateOnReconnect: false, dedupingInterval: 0 },
  );
  return { result: isValidating ? undefined : data, again: () => void mutate() };
}
