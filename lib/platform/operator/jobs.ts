import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { unscoped } from "../db/client";

export const FAILED_JOBS_SHOWN = 50;

export interface FailedJob {
  id: string;
  name: string;
  workspace: string;
  failed_at: Date;
  error: string | null;
}

export function countUnfinishedJobs(): Promise<number> {
  return unscoped().job.count({ where: { failed_at: null, run_at: { lte: new Date() } } });
}

export function listFailedJobs(): Promise<FailedJob[]> {
  return unscoped().$queryRaw<FailedJob[]>`
    SELECT jobs.id, jobs.name, w.slug AS workspace, failed_at, error
    FROM jobs JOIN workspaces w ON w.id = workspace_id
    WHERE failed_at IS NOT NULL ORDER BY failed_at DESC LIMIT ${FAILED_JOBS_SHOWN}`;
}

/** Gives it all its attempts anew. Work that has since been marked as failed stays so: its job finds nothing to do. */
export async function retryJob(id: string): Promise<void> {
  const count = await unscoped().$executeRaw`
    UPDATE jobs SET failed_at = NULL, error = NULL, leased_until = NULL, waiting_for = NULL, run_at = now(), excused = attempts
    WHERE id = ${id} AND failed_at IS NOT NULL`;
  if (!count) throw new AppError("not_found", msg("instance.operator.jobs.gone"));
}

export async function dismissJob(id: string): Promise<void> {
  await unscoped().job.deleteMany({ where: { id, failed_at: { not: null } } });
}
