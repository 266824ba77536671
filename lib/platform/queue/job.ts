import type { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import type { Message } from "@/lib/core/messages";
import type { Context } from "../context";
import type { Prisma } from "../db";

export interface JobRun {
  /** Whoever caused the job, with the role they had then. Open transactions with `inWorkspace`. */
  actor: Actor;
  /** Counts from 1. */
  attempt: number;
}

/** Background work. Its payload holds ids only, and running it twice must be harmless. */
export interface Job<P extends z.ZodType = z.ZodType> {
  name: string;
  payload: P;
  /** Five unless given. An AppError is final; other errors and killed workers are retried with backoff. */
  maxAttempts?: number;
  run(run: JobRun, payload: z.output<P>): Promise<void>;
  /** After the last attempt, so that the screen can say what happened. */
  onFailure?(context: Context, payload: z.output<P>, reason: Message): Promise<void>;
}

/** Recurring upkeep: a job with an empty payload, run as the system in each workspace that needs it. */
export interface Schedule {
  job: Job;
  everySeconds: number;
  /** Selects the `workspace_id` of workspaces with work to do. */
  due: Prisma.Sql;
}

export function defineJob<P extends z.ZodType>(job: Job<P>): Job<P> {
  return job;
}
