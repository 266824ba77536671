import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageRoot } from "@/lib/platform/package-root";

/** A checkout builds its web app when the code has changed. A package comes built, and has no such script. */
export async function ensureWebBuild(): Promise<void> {
  const script = join(packageRoot(), "scripts", "checkout", "build-web.mjs");
  if (!existsSync(script)) return;
  await ((await import(pathToFileURL(script).href)) as { buildWebIfStale(): Promise<void> }).buildWebIfStale();
}
