import { setTimeout as sleep } from "node:timers/promises";
import { describeError, say } from "../say";

interface Step {
  run(): unknown;
  seconds: number;
}

/** Whether `tungsten start`, or a test, started this process and listens to it. */
export const isSupervised = process.env.TUNGSTEN_SUPERVISED === "1";

const steps: Step[] = [];
let exitingSince: number | undefined;

/** Adds a step to run before the process ends. Steps run newest first, and one that overruns is left behind. */
export function onExit(run: () => unknown, { seconds = 5 } = {}): void {
  steps.push({ run, seconds });
}

export function isExiting(): boolean {
  return exitingSince !== undefined;
}

function flushed(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write("", resolve));
}

export async function exit(code: number): Promise<void> {
  if (isExiting()) return;
  exitingSince = Date.now();
  for (let step = steps.pop(); step; step = steps.pop()) {
    try {
      await Promise.race([step.run(), sleep(step.seconds * 1000)]);
    } catch (error) {
      say(describeError(error));
    }
  }
  await Promise.all([flushed(process.stdout), flushed(process.stderr)]);
  process.exit(code);
}

/** Stops in good order on a signal, or when the supervising process is gone. */
export function exitOnSignals(code: () => number): void {
  // A closed terminal must not turn an orderly stop into a crash.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
  for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => void exit(code()));
  // The supervisor may have gone while this process was still loading.
  if (isSupervised && !process.connected) void exit(code());
  process.on("SIGINT", () => {
    // One Ctrl-C arrives twice, from the terminal and from npm. A later one means "now".
    if (exitingSince && Date.now() - exitingSince > 1000) process.exit(130);
  });
}
