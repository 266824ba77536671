import { mkdir, readdir, utimes, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { tally } from "@/scripts/checkout/tally.mjs";
import { startWorkerProcess } from "../support/processes";

test("a worker clears abandoned uploads, and leaves one that is still arriving", async () => {
  const uploads = join(process.env.DATA_DIR, "uploads");
  const yesterday = new Date(Date.now() - 86_400_000);
  for (const name of ["arriving", "killed"]) {
    await mkdir(join(uploads, name), { recursive: true });
    await writeFile(join(uploads, name, "0"), "photos");
    await utimes(join(uploads, name), yesterday, yesterday);
  }
  await utimes(join(uploads, "killed", "0"), yesterday, yesterday);

  onTestFinished((await startWorkerProcess()).stop);
  await expect.poll(() => readdir(uploads)).toEqual(["arriving"]);
});

test("the last line of npm test counts every kind of failure", () => {
  const file = (status, ...tests) => ({ status, assertionResults: tests.map((result) => ({ status: result })) });
  expect(tally([file("passed", "passed", "skipped")], 0)).toEqual({ passed: 1, failed: 0, skipped: 1 });
  expect(tally([file("failed", "passed", "failed"), file("failed")], 1)).toMatchObject({ passed: 1, failed: 2 });
  expect(tally([file("passed", "passed")], 1).failed).toBe(1);
  expect(tally([file("passed", "passed")], 0, 2).failed).toBe(2);
});
