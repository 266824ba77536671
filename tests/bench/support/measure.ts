import { readFileSync, writeFileSync } from "node:fs";

/** BENCH_QUICK=1 asks for small sizes: to see that a benchmark runs, not to judge a target. */
export const quick = Boolean(process.env.BENCH_QUICK);

export function percentile(values, fraction) {
  if (!values.length) throw new Error("Nothing was measured.");
  const sorted = [...values].sort((a, b) => a - b);
  const at = (sorted.length - 1) * fraction;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

export function median(values) {
  return percentile(values, 0.5);
}

/** Wall time in milliseconds. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * Runs the contenders in turn, round after round, so that a change in the machine's load falls on all alike.
 * Each is given the round's number and returns its measurement; the result has each one's median.
 */
export async function medians(contenders, { rounds = 5, warmUp = 0 } = {}) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [name, measure] of Object.entries(contenders)) {
      const value = await measure(round);
      if (!Number.isFinite(value)) throw new Error(`${name} measured ${value}.`);
      if (round >= warmUp) samples[name].push(value);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]));
}

/** The most resident memory that a process and its threads have held, in megabytes. Linux keeps the figure. */
export function peakMegabytes({ pid }) {
  return Number(/^VmHWM:\s+(\d+) kB/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;
}

/** Makes `peakMegabytes` count from now. */
export function resetPeak({ pid }) {
  writeFileSync(`/proc/${pid}/clear_refs`, "5");
}
