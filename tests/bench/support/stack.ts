import { afterAll, beforeAll } from "vitest";
import { useApp } from "../../support/app";
import { startRedis } from "../../support/redis";

/**
 * The production stack for one benchmark file: PostgreSQL as `npm start` sets it up, a web process and a worker.
 * The result is `useApp`'s, with `redisUrl` when Redis is asked for.
 */
export function useStack({ redis = false, env = {}, worker = true } = {}) {
  let server;
  if (redis) {
    beforeAll(async () => {
      server = await startRedis();
      stack.redisUrl = server.url;
    });
    afterAll(() => server?.stop());
  }
  const stack = useApp({ worker, env: () => ({ REDIS_URL: server?.url, ...env }) });
  return stack;
}

/** Polls long work at a REST path until it ends, and returns its `data`. Anything but "completed" is an error. */
export async function completed(api, path, { everyMs = 50 } = {}) {
  for (;;) {
    const { status, body } = await api("GET", path);
    if (body.data?.status === "completed") return body.data;
    if (status !== 200 || !["pending", "processing"].includes(body.data.status)) {
      throw new Error(`${path} answered ${status} ${JSON.stringify(body)}`);
    }
    await new Promise((resolve) => setTimeout(resolve, everyMs));
  }
}
