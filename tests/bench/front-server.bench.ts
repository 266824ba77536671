import { expect, test } from "vitest";
import { createTestWorkspace } from "../support/workspace";
import { load } from "./support/load";
import { medians, peakMegabytes, quick } from "./support/measure";
import { figure, target } from "./support/report";
import { useStack } from "./support/stack";

const stack = useStack();

test("the front server answers REST faster than Next answers a bare health check", async () => {
  const headers = { authorization: `Bearer ${await (await createTestWorkspace()).apiKey()}` };
  const requests = quick ? 100 : 3000;
  // Both do one query: the first looks up the key, and then finds no such route.
  const latency = (path, status) => async () => {
    const result = await load(stack.url, { path: () => path, headers, requests, connections: 1 });
    expect(result.statuses).toEqual({ [status]: result.sent });
    return result.medianMs;
  };
  const ms = await medians({ direct: latency("/api/v1/none", 404), next: latency("/api/live", 200) }, { warmUp: 1 });
  figure("One query through the front server", ms.direct, "ms");
  figure("An empty route through Next", ms.next, "ms");
  target("Next's time over the front server's", ms.next / ms.direct, { atLeast: 1 });
  figure("Web process, peak memory", peakMegabytes(stack.web), "MB");
  figure("Idle worker, peak memory", peakMegabytes(stack.worker), "MB");
});
