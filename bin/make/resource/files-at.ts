import { existsSync, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/** The file at a path, or all those below it. */
export function filesAt(root: string, path: string): string[] {
  const place = join(root, path);
  if (!existsSync(place)) return [];
  if (!statSync(place).isDirectory()) return [path];
  const inside = readdirSync(place, { recursive: true, encoding: "utf8" });
  return inside
    .filter((name) => statSync(join(place, name)).isFile())
    .map((name) => `${path}/${name.replaceAll(sep, "/")}`);
}
