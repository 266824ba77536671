import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build, context, stop } from "esbuild";
import { readJson, ROOT } from "./steps.mjs";

/** Only `tungsten make` loads these, and it runs only in a checkout. */
const CHECKOUT_TOOLS = ["prettier", "ts-morph"];

/** The API reference's files, copied so that an installed package needs none of the rest. */
const API_REFERENCE = ["swagger-ui.css", "swagger-ui-bundle.js", "LICENSE"];

function apiReference() {
  return API_REFERENCE.map((name) => ({
    path: join(ROOT, "dist", "api-reference", name),
    contents: readFileSync(join(ROOT, "node_modules", "swagger-ui-dist", name)),
  }));
}

function options() {
  const threads = readdirSync(join(ROOT, "lib"), { recursive: true }).filter((path) => path.endsWith(".thread.ts"));
  return {
    absWorkingDir: ROOT,
    entryPoints: [
      { in: "bin/main.ts", out: "tungsten" },
      ...threads.map((path) => ({ in: join("lib", path), out: basename(path, ".ts") })),
    ],
    outdir: "dist",
    bundle: true,
    // Each command loads only what it uses, which keeps the supervising process small.
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    external: [...Object.keys(readJson("package.json").dependencies), ...CHECKOUT_TOOLS],
    logLevel: "error",
    write: false,
  };
}

/** Replaces only what changed, and atomically, because a running server may be loading these files. */
function save(outputFiles) {
  const changed = outputFiles.filter(({ path, contents }) => !existsSync(path) || !readFileSync(path).equals(contents));
  for (const { path, contents } of changed) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, contents);
    renameSync(`${path}.${process.pid}`, path);
  }
  return changed.length > 0;
}

/** Compiles the command, the front server, the worker and every `*.thread.ts` into `dist/`. */
export async function compile() {
  save([...(await build(options())).outputFiles, ...apiReference()]);
  await stop();
}

export async function compileOnChange(onChange) {
  const saveResult = ({ errors, outputFiles }) => void (!errors.length && save(outputFiles) && onChange());
  const watcher = await context({ ...options(), plugins: [{ name: "save", setup: (run) => run.onEnd(saveResult) }] });
  await watcher.watch();
}
