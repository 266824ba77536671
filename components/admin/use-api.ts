import { useEffect } from "react";
import useSWR, { type SWRConfiguration, type SWRResponse } from "swr";
import type { Failure } from "@/lib/core/errors";
import { type Query, request } from "./api";
import { useWorkspace } from "./workspace";

export interface ApiOptions<T> extends SWRConfiguration<T, Failure> {
  query?: Query;
  /** Milliseconds between reads; 0 stops. */
  poll?: number | ((data: T | undefined) => number);
}

async function read<T>(url: string): Promise<T> {
  const result = await request<T>(url);
  if (!result.ok) throw result;
  return result.data;
}

/** Reads an operation's GET route, and reads it again after any change made through the kit. */
export function useApi<T>(
  path: string | null,
  { query, poll, ...config }: ApiOptions<T> = {},
): SWRResponse<T, Failure> {
  const { apiUrl } = useWorkspace();
  const url = path === null ? null : apiUrl(path, query);
  const response = useSWR<T, Failure>(url, read, {
    dedupingInterval: 250,
    errorRetryInterval: 1500,
    shouldRetryOnError: ({ error }) => error === "internal" || error === "rate_limited",
    ...config,
  });
  const { data, mutate } = response;
  const interval = typeof poll === "function" ? poll(data) : poll;

  // SWR's own timer restarts at every render when given a function, so a busy screen would never poll.
  useEffect(() => {
    if (!interval || url === null) return;
    let reading = false;
    const timer = setInterval(async () => {
      if (reading || document.hidden) return;
      reading = true;
      await mutate();
      reading = false;
    }, interval);
    return () => clearInterval(timer);
  }, [interval, url, mutate]);

  return response;
}
