import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./steps.mjs";

const LINKS = join(ROOT, ".next", "node_modules");
const SERVER = join(ROOT, ".next", "server");

/** Turbopack's names for external packages, such as `pg-587764f78a6c7a9c`. */
export function linkedExternals() {
  if (!existsSync(LINKS)) return [];
  return readdirSync(LINKS).flatMap((name) =>
    name.startsWith("@") ? readdirSync(join(LINKS, name)).map((inner) => `${name}/${inner}`) : [name],
  );
}

function plainName(alias) {
  return alias.replace(/-[0-9a-f]{16}$/, "");
}

/**
 * Turbopack reaches each external package through a symbolic link, and `npm pack` drops links. This puts the plain
 * names back, so that Node finds the packages wherever Tungsten is installed. It runs after every build, so that the
 * tests run what is shipped.
 */
export function unlinkExternals() {
  const aliases = linkedExternals().filter((alias) => {
    const topLevel = join(ROOT, "node_modules", plainName(alias));
    return existsSync(topLevel) && realpathSync(topLevel) === realpathSync(join(LINKS, alias));
  });
  for (const path of readdirSync(SERVER, { recursive: true }).filter((name) => name.endsWith(".js"))) {
    // A route such as `embed.js` is a folder.
    if (!statSync(join(SERVER, path)).isFile()) continue;
    const before = readFileSync(join(SERVER, path), "utf8");
    const after = aliases.reduce((code, alias) => code.replaceAll(alias, plainName(alias)), before);
    if (after !== before) writeFileSync(join(SERVER, path), after);
  }
  for (const alias of aliases) rmSync(join(LINKS, alias));
}
