// npm test [-- VITEST ARGUMENTS]: prepares the checkout, runs the tests, and ends with one plain line.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildWebIfStale } from "./checkout/build-web.mjs";
import { prepareSources } from "./checkout/prepare.mjs";
import { giveUp } from "./checkout/steps.mjs";
import { tally } from "./checkout/tally.mjs";
import { vitest } from "./checkout/vitest.mjs";

const args = process.argv.slice(2);
await prepareSources();
// A chosen file builds the web app only if it needs it.
if (!args.length && process.env.TEST_SERVER !== "dev") await buildWebIfStale().catch(giveUp);

const folder = mkdtempSync(join(tmpdir(), "tungsten-results-"));
const results = join(folder, "results.json");
const code = await vitest([...args, "--reporter=default", "--reporter=json", `--outputFile.json=${results}`]);
const files = existsSync(results) ? JSON.parse(readFileSync(results, "utf8")).testResults : [];
rmSync(folder, { recursive: true });

// .ci/run names those of its own checks that failed, so that the last line covers them too.
const failedChecks = process.env.FAILED_CHECKS?.match(/\S+/g) ?? [];
const { passed, failed, skipped } = tally(files, code, failedChecks.length);
for (const check of failedChecks) console.log(`Failed earlier: npm run ${check}`);
if (skipped) console.log(`Skipped: ${skipped}. Each line above that begins with SKIPPED says what is missing.`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
