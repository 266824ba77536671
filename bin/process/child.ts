import { type ChildProcess, fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SetupError } from "@/lib/platform/env";
import { packageRoot } from "@/lib/platform/package-root";
import { say } from "../say";
import { isExiting, isSupervised, onExit } from "./exit";
import { processSettings } from "./settings";

/** What a web or worker process tells the one that started it. */
export type Report = { ready: string } | { failed: string };

export interface Child {
  /** The child's own words, once it first takes work. */
  ready: Promise<string>;
  restart(): void;
  stop(): Promise<void>;
}

const LONGEST_PAUSE_SECONDS = 30;
/** Images are made on Node's thread pool, whose size is fixed at start and does not follow the cores. */
const POOL_THREADS = Math.max(4, availableParallelism() + 2);

function drainSeconds(): number {
  return processSettings().DRAIN_DELAY_SECONDS + processSettings().DRAIN_SECONDS;
}

/** Runs `tungsten ARGS` and keeps it running. One that fails before it is first ready is not tried again. */
export function supervise(label: string, args: string[]): Child {
  let child: ChildProcess;
  let exited: Promise<unknown>;
  let [wasReady, restarting, crashes] = [false, false, 0];

  function launch(onReady: (words: string) => void, onFailure: (error: Error) => void): void {
    const startedAt = Date.now();
    let reason: string | undefined;
    child = fork(join(packageRoot(), "dist", "tungsten.js"), args, {
      env: { UV_THREADPOOL_SIZE: String(POOL_THREADS), ...process.env, TUNGSTEN_SUPERVISED: "1" },
      // Logs go to standard error. Standard output has only Next's chatter, which would bury the link.
      stdio: ["ignore", args.includes("--dev") ? "inherit" : "ignore", "inherit", "ipc"],
    });
    exited = new Promise((resolve) => child.once("exit", resolve));
    child.on("message", (report: Report) => {
      if ("failed" in report) return void (reason = report.failed);
      wasReady = true;
      onReady(report.ready);
    });
    child.once("close", async (code, signal) => {
      if (isExiting()) return;
      reason ??= `The ${label} stopped (${signal ?? `exit code ${code}`}).`;
      if (!restarting) {
        if (!wasReady) return onFailure(new SetupError(reason));
        crashes = Date.now() - startedAt > LONGEST_PAUSE_SECONDS * 1000 ? 0 : crashes + 1;
        say(`${reason} Starting it again…`);
        await sleep(Math.min(2 ** crashes / 8, LONGEST_PAUSE_SECONDS) * 1000);
      }
      restarting = false;
      if (!isExiting()) launch(onReady, onFailure);
    });
  }

  return {
    ready: new Promise(launch),
    restart() {
      restarting = true;
      child.kill("SIGTERM");
    },
    async stop() {
      child.kill("SIGTERM");
      const overdue = setTimeout(() => child.kill("SIGKILL"), (drainSeconds() + 5) * 1000);
      await exited;
      clearTimeout(overdue);
    },
  };
}

/** Both drain at the same time. */
export function stopOnExit(children: Child[]): void {
  onExit(() => Promise.all(children.map((child) => child.stop())), { seconds: drainSeconds() + 10 });
}

/** Tells the supervising process, or the terminal when there is none. */
export function report(news: Report): void {
  if (isSupervised) process.send?.(news, undefined, undefined, () => undefined);
  else if ("ready" in news) console.log(news.ready);
  else say(news.failed);
}
