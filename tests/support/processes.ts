import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { packageRoot } from "@/lib/platform/package-root";
import { sparePort } from "./ports";

/** TEST_SERVER=dev serves the source instead of the production build, with one web process at a time. */
export const usesDevServer = process.env.TEST_SERVER === "dev";

/** Runs `tungsten ARGS` with this process's DATABASE_URL and DATA_DIR, and waits until it takes work. */
async function launch(args, env) {
  const child = fork(join(packageRoot(), "dist", "tungsten.js"), args, {
    env: { ...process.env, NODE_ENV: undefined, TUNGSTEN_SUPERVISED: "1", DRAIN_SECONDS: "3", ...env },
    execArgv: [],
    stdio: ["ignore", "pipe", "pipe", "ipc"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  child.stderr.on("data", (chunk) => process.stderr.write(chunk));
  const exited = once(child, "exit");
  const [report] = await Promise.race([once(child, "message"), exited]);
  if (!report?.ready) throw new Error(`tungsten ${args[0]} did not start: ${report?.failed ?? output}`);
  const end = async (signal) => {
    child.kill(signal);
    await exited;
  };
  return {
    pid: child.pid,
    /** The line that it would print on a terminal, which has the first-run link while there is no owner. */
    welcome: report.ready,
    output: () => output,
    stop: () => end("SIGTERM"),
    kill: () => end("SIGKILL"),
  };
}

/** A real web process. Pass the `PORT` of a killed one to bring it back. */
export async function startWeb(env = {}) {
  const port = Number(env.PORT ?? (await sparePort()));
  const web = await launch(usesDevServer ? ["web", "--dev"] : ["web"], { ...env, PORT: String(port) });
  return { ...web, port, url: `http://127.0.0.1:${port}` };
}

export function startWorkerProcess(env = {}) {
  return launch(["worker"], env);
}
