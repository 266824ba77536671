import { useRouter } from "next/navigation";
import { useEffect, useRef } from "react";
import { isFinished, type WorkStatus } from "@/lib/core/schemas";
import { refreshApi } from "./api";
import { useApi } from "./use-api";

const POLL_MS = 700;

/** Follows long work at its GET route. When it ends, the page and its lists are read again. */
export function useWork<T extends { status: WorkStatus }>(path: string, initial: T): T {
  const router = useRouter();
  const { data = initial } = useApi<T>(path, {
    fallbackData: initial,
    poll: (work) => (work && isFinished(work.status) ? 0 : POLL_MS),
  });
  const finished = isFinished(data.status);
  const wasFinished = useRef(finished);
  useEffect(() => {
    if (finished && !wasFinished.current) {
      router.refresh();
      refreshApi();
    }
    wasFinished.current = finished;
  }, [finished, router]);
  return data;
}
