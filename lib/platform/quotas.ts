import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Quotas, Usage } from "@/lib/core/quotas";
import type { Context } from "./context";
import { Prisma } from "./db";
import { quotasFrom } from "./quota-settings";
import { consume } from "./rate-limit";

/** What the workspace `w` uses. */
export const USAGE: Record<keyof Usage, Prisma.Sql> = {
  storage_mb: Prisma.sql`(SELECT coalesce(sum(size), 0) / 1048576.0 FROM files WHERE workspace_id = w.id)::float`,
  // Keys that begin with an underscore hold custom fields' values.
  records: Prisma.sql`(SELECT coalesce(sum(record_count + trash_count), 0) FROM collections
    WHERE workspace_id = w.id AND NOT starts_with(key, '_'))::float`,
  // Not those of this transaction: work that finds room is taken whole, however many jobs it makes.
  queued_jobs: Prisma.sql`(SELECT count(*) FROM jobs WHERE workspace_id = w.id AND failed_at IS NULL AND run_at <= now()
    AND xmin IS DISTINCT FROM pg_current_xact_id_if_assigned()::xid)::float`,
};

export function quotasOf({ storedQuotas }: Context): Quotas {
  return quotasFrom(storedQuotas);
}

export async function usageOf({ db }: Context, name: keyof Usage): Promise<number> {
  const [row] = await db.$queryRaw<{ used: number }[]>`SELECT ${USAGE[name]} AS used FROM workspaces w`;
  return row?.used ?? 0;
}

/** Writers under a quota take turns until they commit, so that two cannot both have the last of it. */
async function standing(context: Context, name: keyof Usage): Promise<{ used: number; limit: number } | null> {
  const limit = quotasOf(context)[name];
  if (limit === null) return null;
  await context.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`${name} ${context.workspace.id}`}, 0))`;
  return { limit, used: await usageOf(context, name) };
}

/** Call it after the write, which a refusal rolls back. */
export async function assertWithinQuota(context: Context, name: "storage_mb" | "records"): Promise<void> {
  const quota = await standing(context, name);
  if (quota && quota.used > quota.limit) {
    throw new AppError("forbidden", msg(`instance.quotas.over.${name}`, { limit: quota.limit }));
  }
}

export async function assertRoomInQueue(context: Context): Promise<void> {
  const quota = await standing(context, "queued_jobs");
  if (quota && quota.used >= quota.limit) {
    throw new AppError("rate_limited", msg("instance.quotas.over.queued_jobs", { limit: quota.limit }));
  }
}

export async function countApiRequest(workspaceId: string, storedQuotas: unknown): Promise<void> {
  const limit = quotasFrom(storedQuotas).api_per_minute;
  if (limit === null) return;
  const { allowed, retryAfterSeconds: seconds } = await consume(`api:${workspaceId}`, { attempts: limit, seconds: 60 });
  if (!allowed) throw new AppError("rate_limited", msg("instance.quotas.over.api_per_minute", { limit, seconds }));
}
