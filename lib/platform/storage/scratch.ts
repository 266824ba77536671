import { mkdir, mkdtemp, utimes } from "node:fs/promises";
import { join } from "node:path";
import { env } from "../env";

/** This machine's temporary files. A folder in it that nothing has written to for an hour is cleared. */
export function scratchRoot(): string {
  return join(env().DATA_DIR, "uploads");
}

export async function scratchFolder(purpose: string): Promise<string> {
  await mkdir(scratchRoot(), { recursive: true, mode: 0o700 });
  return mkdtemp(join(scratchRoot(), `${purpose}-`));
}

/** Keeps a folder that is only being read from being cleared, until the returned function is called. */
export function holdScratch(folder: string): () => void {
  const touching = setInterval(() => utimes(folder, new Date(), new Date()).catch(() => undefined), 10 * 60_000);
  return () => clearInterval(touching);
}
