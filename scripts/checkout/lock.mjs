import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "./steps.mjs";

const ID = `tungsten-${createHash("sha256").update(ROOT).digest("hex").slice(0, 16)}`;

// Names that the system frees when their holder dies, so that no lock outlives a `kill -9`. macOS has none.
const NAME = { linux: `\0${ID}`, win32: `\\\\.\\pipe\\${ID}` }[process.platform];

async function acquire() {
  for (let told = false; ; told = true) {
    const holder = createServer().listen(NAME);
    try {
      await once(holder, "listening");
      return holder;
    } catch (error) {
      if (error.code !== "EADDRINUSE") return undefined;
    }
    if (!told) console.error("Waiting for another command that is preparing this folder…");
    await sleep(500);
  }
}

/** Does the work if it is needed, one process at a time: two installs or builds in one folder spoil each other. */
export async function whenNeeded(isNeeded, work) {
  if (!isNeeded()) return;
  const holder = NAME && (await acquire());
  try {
    if (isNeeded()) await work();
  } finally {
    holder?.close();
  }
}
