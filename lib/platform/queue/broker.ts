import { setTimeout } from "node:timers/promises";
import { createPostgresBackend, type IQueueBackend, Queue, Worker } from "bullmq";
import { databaseUrl } from "../db/client";
import { env } from "../env";
import { log } from "../log";
import { singleton } from "../singleton";

const QUEUE_NAME = "tungsten";
const HAND_OFF_MS = 2000;
const REPORT_EVERY_MS = 30_000;

/** All that BullMQ is told about a job; the rest is in its row. */
export interface Ticket {
  id: string;
  name: string;
  attempts: number;
  priority: number;
  run_at: Date;
}

type Broker = Pick<Queue, "addBulk" | "close"> & { on(event: "error", listener: (error: Error) => void): unknown };
type Consumer = Pick<Worker<unknown, void, string, IQueueBackend>, "close" | "on">;

let reportedAt = 0;

function reportError(error: Error): void {
  if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = Date.now();
  log().warn({ reason: error.message }, "The queue is unreachable; jobs are kept in the database");
}

function postgresConnection() {
  return { connectionString: databaseUrl(), max: 3 };
}

const broker = singleton(
  "queue",
  () => {
    const url = env().REDIS_URL;
    const queue: Broker = url
      ? new Queue(QUEUE_NAME, { connection: { url, enableOfflineQueue: false } })
      : new Queue(QUEUE_NAME, { connection: postgresConnection() }, createPostgresBackend);
    queue.on("error", reportError);
    return queue;
  },
  // It throws when Redis has just gone, which is no reason to fail a stop.
  (queue) => queue.close().catch(reportError),
);

/** Never throws: whatever BullMQ does not take, the sweep offers again. */
export async function handOff(tickets: Ticket[]): Promise<void> {
  if (!tickets.length) return;
  const jobs = tickets.map(({ id, name, attempts, priority, run_at }) => ({
    name,
    data: { id },
    opts: {
      // One BullMQ job per attempt: offering it twice is ignored, and a dead worker's lock blocks nothing.
      jobId: `${id}-${attempts}`,
      priority,
      delay: Math.max(0, run_at.getTime() - Date.now()),
      removeOnComplete: true,
      removeOnFail: true,
    },
  }));
  // A queue that has never reached Redis waits for it without end.
  const patience = setTimeout(HAND_OFF_MS, undefined, { ref: false });
  await Promise.race([broker().addBulk(jobs).catch(reportError), patience]);
}

export function consumeTickets(handle: (id: string) => Promise<void>): Consumer {
  const { REDIS_URL: url, WORKER_CONCURRENCY: concurrency } = env();
  const processor = (job: { data: unknown }): Promise<void> => handle((job.data as { id: string }).id);
  const worker = (
    url
      ? new Worker(QUEUE_NAME, processor, { connection: { url }, concurrency })
      : new Worker(QUEUE_NAME, processor, { connection: postgresConnection(), concurrency }, createPostgresBackend)
  ) as Consumer;
  worker.on("error", reportError);
  return worker;
}
