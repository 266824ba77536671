import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { chmod, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { packageRoot } from "@/lib/platform/package-root";

export const COMPILED = join(packageRoot(), "dist", "tungsten.js");

export async function emptyFolder() {
  const folder = await mkdtemp(join(tmpdir(), "tungsten-launcher-"));
  await chmod(folder, 0o755);
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** A zombie has ended, though nothing may collect it in a container. */
export function isRunning(pid) {
  return existsSync(`/proc/${pid}`) && !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, "utf8"));
}

export function childrenOf(pid) {
  const ids = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
  return ids.map((id) => ({ pid: Number(id), command: readFileSync(`/proc/${id}/cmdline`, "utf8").split("\0") }));
}

/** The embedded server of the Tungsten that runs in that folder, if it has left its mark. */
export function databasePid(cwd) {
  const path = join(cwd, ".data/postgres/postmaster.pid");
  return existsSync(path) ? parseInt(readFileSync(path, "utf8")) : undefined;
}

/** Runs the command as from a terminal: in a process group of its own, with none of the test's settings. */
export function launch(args, { env = {}, program = [process.execPath, COMPILED], ...options }) {
  const child = spawn(program[0], [...program.slice(1), ...args], {
    env: { PATH: process.env.PATH, ...env },
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
    ...options,
  });
  const run = { pid: child.pid, stdout: "", stderr: "", code: undefined };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (chunk) => (run[name] += chunk));
  const ended = once(child, "close").then(([code]) => ({ ...Object.assign(run, { code }) }));
  onTestFinished(async () => {
    if (run.code === undefined) process.kill(-child.pid, "SIGTERM");
    await ended;
  });
  return Object.assign(run, { ended });
}

export function tungsten(args, options) {
  return launch(args, options).ended;
}

/** Waits for the line with the link. */
export async function started(run) {
  await expect.poll(() => run.stdout.includes("\n") || run.code !== undefined, { timeout: 110_000 }).toBe(true);
  expect(run.stdout, run.stderr).toContain("Tungsten is ready.");
  return run;
}
