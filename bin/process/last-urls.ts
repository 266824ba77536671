import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { env } from "@/lib/platform/env";

function path(): string {
  return join(env().DATA_DIR, "last-urls");
}

export async function rememberUrls(): Promise<void> {
  await writeFile(path(), `${env().APP_URL}\n${env().PUBLIC_URL}\n`);
}

/** A command in a second terminal lacks the server's PORT or APP_URL, and its links should still lead to the server. */
export async function recallUrls(): Promise<void> {
  if (["HOST", "PORT", "APP_URL", "PUBLIC_URL"].some((name) => process.env[name])) return;
  const [APP_URL, PUBLIC_URL] = (await readFile(path(), "utf8").catch(() => "")).split("\n");
  if (APP_URL && PUBLIC_URL) Object.assign(env(), { APP_URL, PUBLIC_URL });
}
