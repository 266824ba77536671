import { unscoped } from "../db/client";

/** Why a workspace's work is not moving, if it is not. No worker is running when nothing in the instance is held. */
export async function hindranceOf(workspaceId: string): Promise<"storage" | "worker" | null> {
  const [row] = await unscoped().$queryRaw<{ storage: boolean | null; worker: boolean | null }[]>`
    SELECT bool_or(waiting_for = 'storage') AS storage,
           bool_or(greatest(run_at, leased_until) < now() - interval '10 seconds')
             AND NOT EXISTS (SELECT FROM jobs WHERE failed_at IS NULL AND leased_until > now()) AS worker
    FROM jobs WHERE workspace_id = ${workspaceId} AND failed_at IS NULL`;
  return row?.worker ? "worker" : row?.storage ? "storage" : null;
}
