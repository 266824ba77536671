import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { whenNeeded } from "./lock.mjs";
import { giveUp, readJson, ROOT, step } from "./steps.mjs";

// npm writes this last, so an interrupted install has none.
const INSTALLED = "node_modules/.package-lock.json";

function lacksDependencies() {
  if (!existsSync(join(ROOT, INSTALLED))) return true;
  const installed = readJson(INSTALLED).packages;
  return Object.entries(readJson("package-lock.json").packages).some(
    ([path, { version, optional, peer }]) => path && !optional && !peer && installed[path]?.version !== version,
  );
}

function install() {
  const npm = ["npm", "ci", "--include=dev", "--no-audit", "--no-fund"];
  return step("Installing dependencies (a minute or two)", npm, { shell: process.platform === "win32" });
}

function modified(path) {
  return statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function clientIsStale() {
  const sources = [INSTALLED, ...readdirSync(join(ROOT, "prisma/schema")).map((name) => `prisma/schema/${name}`)];
  const generated = modified("lib/platform/db/generated/client.ts");
  return sources.some((source) => modified(source) > generated);
}

function generateClient() {
  return step("Generating the database client", [process.execPath, "node_modules/prisma/build/index.js", "generate"]);
}

export async function prepareSources() {
  await whenNeeded(lacksDependencies, install).catch(giveUp);
  await whenNeeded(clientIsStale, generateClient).catch(giveUp);
}

/** Brings `dist/` up to date with the checkout. */
export async function prepareCommand() {
  await prepareSources();
  const { compile } = await import("./compile.mjs");
  await compile().catch(giveUp);
}
