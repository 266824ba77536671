import { useEffect, useState } from "react";
import { api } from "@/components/admin/api";
import { useWorkspace } from "@/components/admin/workspace";
import type { Failure } from "@/lib/core/errors";

const PAUSE_MS = 300;

interface Posted<T> {
  /** The last good answer, which stays while the next is on its way. */
  data?: T;
  failure?: Failure;
  stale: boolean;
}

/** Follows a POST that changes nothing, asking again once its input has stopped changing. Null asks nothing. */
export function usePosted<T>(path: string, input: object | null): Posted<T> {
  const { slug } = useWorkspace().workspace;
  const body = input && JSON.stringify(input);
  const [answer, setAnswer] = useState<{ body?: string; data?: T; failure?: Failure }>({});
  const first = answer.body === undefined;
  const answered = answer.body === body;

  useEffect(() => {
    if (!body || answered) return;
    const asking = new AbortController();
    async function ask(asked: string): Promise<void> {
      const result = await api<T>(slug, "POST", path, JSON.parse(asked) as object, {
        signal: asking.signal,
        refresh: false,
      });
      if (asking.signal.aborted) return;
      setAnswer(({ data }) =>
        result.ok ? { body: asked, data: result.data } : { body: asked, data, failure: result },
      );
    }
    const timer = setTimeout(() => void ask(body), first ? 0 : PAUSE_MS);
    return () => {
      clearTimeout(timer);
      asking.abort();
    };
  }, [answered, body, first, path, slug]);

  return { ...answer, stale: !answered };
}
