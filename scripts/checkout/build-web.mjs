import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { whenNeeded } from "./lock.mjs";
import { QUIET_ENV, ROOT, step } from "./steps.mjs";
import { unlinkExternals } from "./unlink-externals.mjs";

const FOLDERS = ["app", "components", "content", "lib", "prisma/schema"];
const FILES = ["next.config.mjs", "postcss.config.mjs", "package.json", "package-lock.json"];
const STAMP = join(ROOT, ".next", "source-hash");

/** By content rather than by date, so that switching branches and back, or copying the folder, builds nothing. */
function sourceHash() {
  const inFolders = FOLDERS.filter((folder) => existsSync(join(ROOT, folder))).flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path)),
  );
  const hash = createHash("sha256");
  for (const path of [...FILES, ...inFolders].sort()) {
    if (statSync(join(ROOT, path)).isFile()) hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest("hex");
}

function isStale() {
  return !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== sourceHash();
}

export function buildWebIfStale() {
  return whenNeeded(isStale, async () => {
    const hash = sourceHash();
    const next = [process.execPath, "node_modules/next/dist/bin/next", "build"];
    await step("Building the web app (a minute or two, and only when the code has changed)", next, {
      env: { ...QUIET_ENV, NODE_ENV: "production" },
    });
    unlinkExternals();
    writeFileSync(STAMP, hash);
  });
}
