import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export const SAMPLES_DIR = resolve(process.env.SAMPLES_DIR ?? "../shared/samples");

export function samplePath(...parts) {
  return join(SAMPLES_DIR, ...parts);
}

function onPath(...names) {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  return candidates.find((path) => existsSync(path));
}

export const tools = {
  chromium: process.env.CHROMIUM_PATH ?? onPath("chromium", "chromium-browser", "google-chrome"),
  "redis-server": onPath("redis-server"),
  pdftoppm: onPath("pdftoppm"),
  samples: existsSync(SAMPLES_DIR) ? SAMPLES_DIR : undefined,
};

/** For `describe.skipIf(lacks("samples"))`: says what is missing, and with CI=true fails instead. */
export function lacks(...needs) {
  const missing = needs.filter((need) => !tools[need]).map((need) => (need === "samples" ? SAMPLES_DIR : need));
  if (!missing.length) return false;
  if (process.env.CI === "true") throw new Error(`These tests need ${missing.join(" and ")}, which CI must provide.`);
  process.stderr.write(`SKIPPED: some tests need ${missing.join(" and ")}, which was not found.\n`);
  return true;
}
