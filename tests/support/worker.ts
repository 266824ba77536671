import { afterAll, beforeAll, expect, vi } from "vitest";
import { modules } from "@/lib/modules/registry";
import { unscoped } from "@/lib/platform/db/client";
import { startWorker } from "@/lib/platform/queue/worker";

/** Runs a real worker in this process for the file's tests. */
export function useWorker() {
  let worker;
  beforeAll(() => void (worker = startWorker(modules)));
  afterAll(() => worker.stop());
}

/** Waits until no job is running or due within a few seconds. */
export async function jobsDone() {
  const pending = () =>
    unscoped().job.count({ where: { failed_at: null, run_at: { lte: new Date(Date.now() + 4000) } } });
  await vi.waitFor(async () => expect(await pending()).toBe(0), { timeout: 110_000, interval: 50 });
}
