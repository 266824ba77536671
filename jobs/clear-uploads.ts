import { readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { log } from "@/lib/platform/log";
import { scratchRoot } from "@/lib/platform/storage/scratch";

/** Longer than any request lives without writing, since another web process may share the folder. */
const ABANDONED_MS = 60 * 60_000;

async function lastWritten(folder: string): Promise<number> {
  const paths = [folder, ...(await readdir(folder)).map((name) => join(folder, name))];
  return Math.max(...(await Promise.all(paths.map(async (path) => (await stat(path)).mtimeMs))));
}

/** Removes the temporary files of requests whose web process was killed. */
export async function clearUploads(idleMs = ABANDONED_MS): Promise<void> {
  const parent = scratchRoot();
  for (const name of await readdir(parent).catch(() => [])) {
    const folder = join(parent, name);
    // It vanishes when its request ends.
    const written = await lastWritten(folder).catch(() => Infinity);
    if (Date.now() - written >= idleMs) await rm(folder, { recursive: true, force: true });
  }
}

/** Clears now and every quarter of an hour, until the returned function is called. */
export function keepScratchClear(): () => void {
  const clear = (): void =>
    void clearUploads().catch((err: unknown) => log().warn({ err }, "Abandoned uploads were not cleared"));
  clear();
  const timer = setInterval(clear, 15 * 60_000).unref();
  return () => clearInterval(timer);
}
