import { appendFileSync, mkdirSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { expect } from "vitest";
import { quick } from "./measure";

const RESULTS = "test-results/bench.jsonl";
const digits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

function record(result, verdict = "") {
  const machine = { cpu: cpus()[0]?.model, cores: availableParallelism(), load: loadavg()[0], node: process.version };
  const test = expect.getState().currentTestName;
  mkdirSync("test-results", { recursive: true });
  appendFileSync(RESULTS, `${JSON.stringify({ at: new Date(), test, ...result, quick, machine })}\n`);
  const amount = `${digits.format(result.value).padStart(9)} ${result.unit}`;
  process.stdout.write(`  ${result.label.padEnd(60)} ${amount.padEnd(20)} ${verdict}`.trimEnd() + "\n");
}

/** Prints and keeps a measurement. */
export function figure(label, value, unit) {
  record({ label, value, unit });
  return value;
}

/** A measurement, by default a ratio, with its bound. A miss fails the run, after the rest has been measured. */
export function target(label, value, { atLeast, atMost, unit = "×" }) {
  const met = atLeast === undefined ? value <= atMost : value >= atLeast;
  const bound = atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
  const verdict = quick ? "not judged" : met ? "met" : "MISSED";
  record({ label, value, unit, atLeast, atMost, met }, `${bound}: ${verdict}`);
  if (!quick) expect.soft(met, `${label} is ${digits.format(value)} ${unit}, and should be ${bound}`).toBe(true);
}
