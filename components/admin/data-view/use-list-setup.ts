import { useRef } from "react";
import useSWR from "swr";
import type { ListSetup, Preference } from "@/lib/modules/views/schema";
import { api } from "../api";
import { useWorkspace } from "../workspace";

const UNSET: ListSetup = { views: [], preference: { version: 1 }, grid: {} };

export interface Setup extends ListSetup {
  ready: boolean;
  path: string;
  remember(change: Partial<Preference>): void;
  reload(): void;
}

/** The person's saved views and arrangement. The list works without them, so a failure is not shown. */
export function useListSetup(list: string): Setup {
  const { slug } = useWorkspace().workspace;
  const path = `/lists/${encodeURIComponent(list)}`;
  // One at a time and before any reload, so that the last change is the one kept.
  const saving = useRef<Promise<unknown>>(Promise.resolve());
  const { data, mutate } = useSWR(
    ["list-setup", slug, path],
    async () => {
      await saving.current;
      const result = await api<ListSetup>(slug, "GET", path);
      return result.ok ? result.data : UNSET;
    },
    { revalidateOnFocus: false },
  );
  const setup = data ?? UNSET;

  function remember(change: Partial<Preference>): void {
    const preference = { ...setup.preference, ...change };
    void mutate({ ...setup, preference }, { revalidate: false });
    saving.current = saving.current.then(() => api(slug, "PUT", `${path}/preference`, preference, { refresh: false }));
  }

  return { ...setup, ready: Boolean(data), path, remember, reload: () => void mutate() };
}
