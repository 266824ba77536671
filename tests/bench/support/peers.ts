import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { packageRoot } from "@/lib/platform/package-root";
import { QUIET_ENV, step } from "@/scripts/checkout/steps.mjs";
import { sparePort } from "../../support/ports";

export function peerPath(...parts) {
  return join(packageRoot(), "tests/bench/peers", ...parts);
}

async function installed(folder, env) {
  const cwd = peerPath(folder);
  if (!existsSync(join(cwd, "node_modules/.package-lock.json"))) {
    await step(`Installing the peers in ${cwd}`, ["npm", "install", "--include=dev", "--no-audit", "--no-fund"], {
      cwd,
    });
  }
  return { cwd, env: { ...QUIET_ENV, NODE_ENV: undefined, ...env } };
}

/** Runs `node ARGS` in a folder of the peers, installing them first if need be, and returns what it printed. */
export async function runPeer(args, { folder = ".", env = {} } = {}) {
  const options = { ...(await installed(folder, env)), maxBuffer: 64 * 1024 * 1024 };
  return (await promisify(execFile)(process.execPath, args, options)).stdout;
}

async function accepts(port) {
  const socket = connect(port, "127.0.0.1");
  return once(socket, "connect")
    .then(Boolean, () => false)
    .finally(() => socket.destroy());
}

/** Like `runPeer`, for a server: gives it a free `PORT` and waits until it listens. The caller stops it. */
export async function startPeer(args, { folder = ".", env = {} } = {}) {
  const port = await sparePort();
  const options = await installed(folder, { ...env, PORT: String(port) });
  const child = spawn(process.execPath, args, { ...options, stdio: ["ignore", "ignore", "inherit"] });
  const exited = once(child, "exit");
  while (!(await accepts(port))) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`${args.join(" ")} stopped before it listened.`);
    await sleep(100);
  }
  return {
    pid: child.pid,
    url: `http://127.0.0.1:${port}`,
    async stop() {
      child.kill("SIGKILL");
      await exited;
    },
  };
}

/** A folder with `people.csv`, `photos/`, `front.png` and `back.png`. It is slow to make, so it is kept. */
export async function roster(count) {
  const folder = join(tmpdir(), `tungsten-roster-${count}`);
  if (existsSync(folder)) return folder;
  await rm(`${folder}.part`, { recursive: true, force: true });
  await runPeer(["make-roster.mjs", String(count), `${folder}.part`]);
  await rename(`${folder}.part`, folder);
  return folder;
}
