import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

export const SAMPLES_DIR = resolve(process.env.SAMPLES_DIR ?? "../shared/samples");

export function samplePath(...parts) {
  return join(SAMPLES_DIR, ...parts);
}

function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return candidates.find((path) => existsSync(path));
}

export const tools = {
  // The shell is the same engine without the browser's own windows, which cost as much as the pages do.
  chromium:
    process.env.CHROMIUM_PATH ?? onPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"),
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
