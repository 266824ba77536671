import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packageRoot } from "./package-root";

/** Reads a dependency's file from where Node would find it. Bundlers rewrite `require.resolve`, so it cannot be used. */
export function readPackageFile(path: string): Buffer {
  for (let folder = packageRoot(); ; folder = dirname(folder)) {
    const candidate = join(folder, "node_modules", path);
    if (existsSync(candidate)) return readFileSync(candidate);
    if (dirname(folder) === folder) throw new Error(`${path} is not installed.`);
  }
}
