import { afterAll, beforeAll } from "vitest";
import { buildWebIfStale } from "@/scripts/checkout/build-web.mjs";
import { startWeb, startWorkerProcess, usesDevServer } from "./processes";

const BUILD_MS = 15 * 60_000;

/** Builds the web app first if the file is run on its own, without `npm test`. */
export function useBuild() {
  if (!usesDevServer) beforeAll(buildWebIfStale, BUILD_MS);
}

/**
 * Real web and worker processes on the file's database and DATA_DIR, stopped after its tests. The result has `url`,
 * `web` and `worker` once they run; `startWeb(env)` and `startWorker(env)` add more. `env` may be a function.
 */
export function useApp({ env = {}, worker = true } = {}) {
  const running = [];
  const tracked = (start) => async (extra?) => {
    const started = await start({ ...(typeof env === "function" ? await env() : env), ...extra });
    running.push(started);
    return started;
  };
  const app = {
    url: "",
    web: null,
    worker: null,
    startWeb: tracked(startWeb),
    startWorker: tracked(startWorkerProcess),
  };

  useBuild();
  beforeAll(async () => {
    [app.web, app.worker] = await Promise.all([app.startWeb(), worker ? app.startWorker() : null]);
    app.url = app.web.url;
  });
  afterAll(() => Promise.all(running.map((started) => started.stop())));
  return app;
}
