import { useEffect, useState } from "react";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import type { Preflight } from "@/lib/modules/cards/schema";
import type { ScopeInput } from "./batch-form";

export interface PreflightState {
  /** The shares so far, added up. */
  report?: Preflight;
  error?: string;
}

const SETTLE_MS = 150;

function add(sum: Preflight | undefined, share: Preflight): Preflight {
  if (!sum) return share;
  return {
    ...share,
    ready_count: sum.ready_count + share.ready_count,
    blocked_count: sum.blocked_count + share.blocked_count,
    samples: sum.samples.length ? sum.samples : share.samples,
    warnings: [...new Set([...sum.warnings, ...share.warnings])],
    problems: sum.problems.concat(share.problems),
  };
}

/** Checks every card of a scope, a share at a time, and starts again when the scope changes. */
export function usePreflight(scope: ScopeInput): PreflightState {
  const { slug } = useWorkspace().workspace;
  const key = JSON.stringify(scope);
  const [state, setState] = useState<{ key: string; found: PreflightState }>();

  useEffect(() => {
    const stop = new AbortController();
    async function check(sum?: Preflight): Promise<void> {
      const input = { ...(JSON.parse(key) as ScopeInput), offset: sum?.next_offset ?? 0 };
      const result = await api<Preflight>(slug, "POST", "/card-preflights", input, {
        signal: stop.signal,
        refresh: false,
      });
      if (stop.signal.aborted) return;
      if (!result.ok) return setState({ key, found: { error: result.message } });
      const report = add(sum, result.data);
      setState({ key, found: { report } });
      if (report.next_offset !== null) await check(report);
    }
    const timer = setTimeout(() => void check(), SETTLE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [key, slug]);

  return state?.key === key ? state.found : {};
}
