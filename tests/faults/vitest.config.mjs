import { defineConfig } from "vitest/config";
import bench from "../bench/vitest.config.mjs";

export default defineConfig({
  ...bench,
  test: { ...bench.test, include: ["tests/faults/*.fault.ts"], testTimeout: 8 * 60_000 },
});
