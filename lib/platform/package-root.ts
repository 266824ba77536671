import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { singleton } from "./singleton";

/**
 * The folder with Tungsten's package.json, in a checkout or under node_modules. The command resolves
 * it before Next loads, because a bundler freezes `import.meta.url` at the place of the build.
 */
export const packageRoot = singleton("package-root", () => {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "prisma", "migrations"))) {
    if (dirname(folder) === folder) throw new Error("Tungsten's own files were not found.");
    folder = dirname(folder);
  }
  return folder;
});
