import { defineConfig } from "vitest/config";
import base from "../../vitest.config.mjs";

const HOUR = 60 * 60_000;

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["tests/bench/*.bench.ts"],
    exclude: [],
    provide: { durable: true },
    maxWorkers: 1,
    isolate: true,
    disableConsoleIntercept: true,
    testTimeout: HOUR,
    hookTimeout: HOUR,
  },
});
