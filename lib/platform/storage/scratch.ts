import { mkdir, mkdtemp } from "node:fs/promises";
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
