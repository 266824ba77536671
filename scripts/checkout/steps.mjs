import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The environment for build tools, none of which may call home. */
export const QUIET_ENV = { ...process.env, NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1" };

export function readJson(path) {
  return JSON.parse(readFileSync(join(ROOT, path), "utf8"));
}

/** Runs a slow step. Its output is shown only if it fails, and never on standard output, which may be read as JSON. */
export async function step(doing, [command, ...args], options = {}) {
  console.error(`${doing}…`);
  const child = spawn(command, args, { cwd: ROOT, env: QUIET_ENV, stdio: ["ignore", "pipe", "pipe"], ...options });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  const abandon = () => child.kill();
  process.on("exit", abandon);
  const [code, signal] = await once(child, "close").finally(() => process.off("exit", abandon));
  if (code === 0) return;
  process.stderr.write(Buffer.concat(output));
  const cause = signal === "SIGKILL" ? ": it was killed, perhaps for lack of memory" : "";
  throw Object.assign(new Error(`${doing} failed${cause}.`), { name: "SetupError" });
}

/** Ends a script without a stack when a step, or esbuild, has already said what is wrong. */
export function giveUp(error) {
  if (error.name === "SetupError") console.error(error.message);
  else if (!error.errors) throw error;
  process.exit(1);
}
