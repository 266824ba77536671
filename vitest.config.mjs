import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// The development server compiles each page on its first visit.
const patience = process.env.TEST_SERVER === "dev" ? 6 : 1;

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["tests/**/*.test.ts"],
    exclude: ["tests/bench/**"],
    globalSetup: "tests/support/global-setup.ts",
    setupFiles: "tests/support/setup.ts",
    maxWorkers: 2,
    isolate: false,
    testTimeout: 120_000 * patience,
    hookTimeout: 180_000 * patience,
    expect: { poll: { timeout: 30_000, interval: 100 } },
  },
});
