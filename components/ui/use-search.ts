import { useEffect, useEffectEvent, useState } from "react";

export type Loader<T> = (search: string, signal: AbortSignal) => Promise<T>;

const PAUSE_MS = 120;

/**
 * Loads results for what is typed, once typing pauses. The last results stay until the next arrive,
 * and a slow reply never replaces a newer one. A null search loads nothing.
 */
export function useSearch<T>(search: string | null, load?: Loader<T>): { data?: T; loading: boolean; failed: boolean } {
  const [reply, setReply] = useState<{ search: string; data?: T; failed: boolean }>();
  const request = useEffectEvent(async (text: string, signal: AbortSignal) => load?.(text, signal));
  const active = Boolean(load) && search !== null;

  useEffect(() => {
    if (!active) return setReply(undefined);
    const controller = new AbortController();
    const { signal } = controller;
    const start = (): void =>
      void request(search, signal).then(
        (data) => signal.aborted || setReply({ search, data, failed: false }),
        () => signal.aborted || setReply({ search, failed: true }),
      );
    const timer = setTimeout(start, search ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [active, search]);

  if (!active) return { loading: false, failed: false };
  return { data: reply?.data, loading: reply?.search !== search, failed: reply?.failed ?? false };
}
