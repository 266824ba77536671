import type { z } from "zod";
import { newId } from "@/lib/core/ids";
import type { Context } from "../context";
import type { Prisma } from "../db";
import { handOff } from "./broker";
import type { Job } from "./job";

export interface JobOrder<P extends z.ZodType> {
  payload: z.input<P>;
  /** Lower runs first; 0 unless given. Number a batch's chunks, and a small batch overtakes a large one. */
  priority?: number;
  runAt?: Date;
}

/** Writes the jobs in the caller's transaction, and hands them to BullMQ once it commits. */
export async function enqueueAll<P extends z.ZodType>(
  context: Context,
  job: Job<P>,
  orders: JobOrder<P>[],
): Promise<void> {
  const { workspace: _current, in_job: _running, ...actor } = context.actor;
  const rows = orders.map(({ payload, priority = 0, runAt = new Date() }) => ({
    id: newId("job"),
    name: job.name,
    payload: payload as Prisma.InputJsonValue,
    actor,
    attempts: 0,
    priority,
    run_at: runAt,
  }));
  await context.db.job.createMany({ data: rows });
  // Not awaited, so that an absent Redis cannot hold up the reply.
  context.afterCommit(() => void handOff(rows));
}

export function enqueue<P extends z.ZodType>(
  context: Context,
  job: Job<P>,
  payload: z.input<P>,
  options: Omit<JobOrder<P>, "payload"> = {},
): Promise<void> {
  return enqueueAll(context, job, [{ payload, ...options }]);
}
