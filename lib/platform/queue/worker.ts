import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { env } from "../env";
import { log } from "../log";
import { redis } from "../redis";
import type { ServerModule } from "../server-module";
import { consumeTickets } from "./broker";
import { runJob } from "./run-job";
import { dueTickets, forgetOldFailures, runSchedule, sweep } from "./sweep";

const SWEEP_MS = 3000;
const STAND_IN_MS = 250;
const FORGET_MS = 60 * 60_000;

export interface RunningWorker {
  /** Finishes the jobs in hand and takes no more. */
  stop(): Promise<void>;
}

export function startWorker(modules: Pick<ServerModule, "jobs" | "schedules" | "chores">[]): RunningWorker {
  const schedules = modules.flatMap((module) => module.schedules ?? []);
  const jobs = [...modules.flatMap((module) => module.jobs ?? []), ...schedules.map((schedule) => schedule.job)];
  const byName = new Map(jobs.map((job) => [job.name, job]));
  const inHand = new Set<Promise<void>>();
  const stopping = new AbortController();
  // Each schedule waits on it.
  setMaxListeners(0, stopping.signal);

  async function take(id: string): Promise<void> {
    if (stopping.signal.aborted) return;
    const running = runJob(byName, id).catch((err: unknown) => log().error({ err, job: id }, "A job could not be run"));
    inHand.add(running);
    await running;
    inHand.delete(running);
  }

  /** While Redis is away, takes jobs straight from their table. The lease keeps two workers off one job. */
  async function standIn(): Promise<void> {
    const room = env().WORKER_CONCURRENCY - inHand.size;
    if (redis()?.status === "ready" || room <= 0) return;
    for (const { id } of await dueTickets(room)) void take(id);
  }

  const consumer = consumeTickets(take);

  async function keepUp(task: () => Promise<void>, everyMs: number): Promise<void> {
    while (!stopping.signal.aborted) {
      await task().catch((err: unknown) => log().warn({ err }, "Queue upkeep failed and will be tried again"));
      await sleep(everyMs, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
  }

  const upkeep = Promise.all([
    keepUp(sweep, SWEEP_MS),
    redis() && keepUp(standIn, STAND_IN_MS),
    keepUp(forgetOldFailures, FORGET_MS),
    ...modules.flatMap(({ chores = [] }) => chores.map(({ run, everyMs }) => keepUp(run, everyMs))),
    ...schedules.map((schedule) => keepUp(() => runSchedule(schedule), Math.min(schedule.everySeconds * 500, 60_000))),
  ]);

  return {
    async stop() {
      stopping.abort();
      await Promise.all(inHand);
      // Bounded, because neither call returns while Redis is away.
      await Promise.race([Promise.all([upkeep, consumer.close()]), sleep(3000, undefined, { ref: false })]);
    },
  };
}
