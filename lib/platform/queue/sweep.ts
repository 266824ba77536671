import { newId } from "@/lib/core/ids";
import { unscoped } from "../db/client";
import { consume } from "../rate-limit";
import { handOff, type Ticket } from "./broker";
import type { Schedule } from "./job";

const FAILED_KEPT_MS = 30 * 86_400_000;

export async function forgetOldFailures(): Promise<void> {
  await unscoped().job.deleteMany({ where: { failed_at: { lt: new Date(Date.now() - FAILED_KEPT_MS) } } });
}

export function dueTickets(limit: number): Promise<Ticket[]> {
  return unscoped().$queryRaw<Ticket[]>`
    SELECT id, name, attempts, priority, run_at FROM jobs
    WHERE failed_at IS NULL AND run_at <= now() AND (leased_until IS NULL OR leased_until < now())
      AND workspace_id NOT IN (SELECT id FROM workspaces WHERE suspended)
    ORDER BY priority, run_at LIMIT ${limit}`;
}

/** Offers BullMQ every job that is due and unheld: those it lost, never got, or whose worker died. */
export async function sweep(): Promise<void> {
  await handOff(await dueTickets(500));
}

/** Starts a schedule's jobs if no worker has done so within its period. */
export async function runSchedule({ job, everySeconds, due }: Schedule): Promise<void> {
  const { allowed } = await consume(`schedule:${job.name}`, { attempts: 1, seconds: everySeconds });
  if (!allowed) return;
  const workspaces = await unscoped().$queryRaw<{ workspace_id: string }[]>`
    SELECT DISTINCT workspace_id FROM (${due}) due WHERE NOT EXISTS (
      SELECT FROM jobs WHERE jobs.workspace_id = due.workspace_id AND name = ${job.name} AND failed_at IS NULL)
    AND workspace_id NOT IN (SELECT id FROM workspaces WHERE suspended)`;
  const data = workspaces.map(({ workspace_id }) => ({ id: newId("job"), workspace_id, name: job.name, payload: {} }));
  await handOff(await unscoped().job.createManyAndReturn({ data }));
}
