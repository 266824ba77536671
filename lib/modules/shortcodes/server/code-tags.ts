import type { ServerModule } from "@/lib/platform/server-module";
import type { CodeShortcode } from "@/lib/platform/shortcode";
import { singleton } from "@/lib/platform/singleton";
import { customShortcodes } from "./custom";

const offered = singleton("module-shortcodes", () => new Map<string, CodeShortcode>());

/** For the registry: the modules that have tags stand above this one, so it cannot import them. */
export function registerShortcodes(modules: Pick<ServerModule, "shortcodes">[]): void {
  for (const shortcode of modules.flatMap((module) => module.shortcodes ?? [])) offered().set(shortcode.tag, shortcode);
}

/** By tag. A developer's own replaces a module's of the same name. */
export function codeShortcodes(): Map<string, CodeShortcode> {
  return new Map([...offered().values(), ...customShortcodes].map((shortcode) => [shortcode.tag, shortcode]));
}
