import { existsSync } from "node:fs";
import { join, sep } from "node:path";
import { packageRoot } from "./package-root";

/** Whether this is source that a developer can change, rather than an installed package or an image. */
export function isCheckout(root: string = packageRoot()): boolean {
  return !root.split(sep).includes("node_modules") && existsSync(join(root, "lib/modules/registry.ts"));
}
