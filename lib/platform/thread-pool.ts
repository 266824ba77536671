import { join } from "node:path";
import { parentPort, Worker } from "node:worker_threads";
import { packageRoot } from "./package-root";

type Tasks = Record<string, (input: never) => unknown>;
type Reply = { value: unknown } | { error: Error };

export interface ThreadPool<T extends Tasks> {
  /** Input and result are copied between threads, so a Buffer arrives as a Uint8Array and an AppError as an Error. */
  run<Name extends keyof T & string>(name: Name, input: Parameters<T[Name]>[0]): Promise<Awaited<ReturnType<T[Name]>>>;
  close(): Promise<void>;
}

const IDLE_MS = 5 * 60_000;

/** The body of a `NAME.thread.ts`. */
export function serveTasks(tasks: Tasks): void {
  parentPort?.on("message", async ({ name, input }: { name: string; input: never }) => {
    try {
      parentPort?.postMessage({ value: await tasks[name]?.(input) });
    } catch (error) {
      parentPort?.postMessage({ error: error instanceof Error ? error : new Error(String(error)) });
    }
  });
}

function ask(thread: Worker, message: unknown): Promise<Reply> {
  return new Promise<Reply>((resolve, reject) => {
    const stopped = (): void => reject(new Error("A thread stopped in the middle of its task."));
    thread.once("error", reject).once("exit", stopped);
    thread.once("message", (reply: Reply) => {
      thread.off("error", reject).off("exit", stopped);
      resolve(reply);
    });
    thread.postMessage(message);
  });
}

/** Runs the tasks of `NAME.thread.ts`, one to a thread. Threads start when needed and end when left idle. */
export function createThreadPool<T extends Tasks>(name: string, size: number): ThreadPool<T> {
  const idle = new Map<Worker, NodeJS.Timeout>();
  const waiting: (() => void)[] = [];
  let running = 0;

  function retire(thread: Worker): Promise<number> {
    clearTimeout(idle.get(thread));
    idle.delete(thread);
    return thread.terminate();
  }

  function takeThread(): Worker {
    const [thread, timer] = [...idle].at(-1) ?? [];
    if (!thread) {
      const path = join(packageRoot(), "dist", `${name}.thread.js`);
      // A small young generation keeps a pool's memory low, at little cost in time.
      const options = { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 16 } };
      // Next's bundlers would rewrite a plain `new Worker` to load a module of their own.
      const started: Worker = Reflect.construct(Worker, [path, options]);
      return started.on("error", () => void retire(started));
    }
    clearTimeout(timer);
    idle.delete(thread);
    thread.ref();
    return thread;
  }

  return {
    async run(task, input) {
      if (running < size) running++;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        const thread = takeThread();
        const reply = await ask(thread, { name: task, input });
        thread.unref();
        idle.set(thread, setTimeout(() => void retire(thread), IDLE_MS).unref());
        if ("error" in reply) throw reply.error;
        return reply.value as never;
      } finally {
        const next = waiting.shift();
        if (next) next();
        else running--;
      }
    },
    close: async () => void (await Promise.all([...idle.keys()].map(retire))),
  };
}
