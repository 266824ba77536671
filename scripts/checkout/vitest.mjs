import { spawn } from "node:child_process";
import { once } from "node:events";
import { QUIET_ENV, ROOT } from "./steps.mjs";

/** Runs Vitest once, and returns its exit code. */
export async function vitest(args) {
  const command = ["node_modules/vitest/vitest.mjs", "run", ...args];
  const child = spawn(process.execPath, command, {
    cwd: ROOT,
    env: { ...QUIET_ENV, NODE_ENV: "test" },
    stdio: "inherit",
  });
  // Stay until it has cleared up. Ctrl-C reaches it from the terminal.
  process.on("SIGINT", () => undefined).on("SIGTERM", () => child.kill("SIGTERM"));
  const [code] = await once(child, "exit");
  return code ?? 1;
}
