import { newId } from "@/lib/core/ids";
import { pool } from "../db/client";
import { log } from "../log";
import { outageOf } from "../outage";
import type { Storage } from "./storage";

/** The advisory lock that a backup holds, so that no file of its snapshot goes before it is copied. */
export const BACKUP_LOCK = "hashtext('tungsten.backup')";

export async function backupIsRunning(): Promise<boolean> {
  const { rows } = await pool().query<{ free: boolean }>(
    `SELECT pg_try_advisory_xact_lock_shared(${BACKUP_LOCK}) AS free`,
  );
  return !rows[0]?.free;
}

export async function removeOrDefer(storage: Storage, workspaceId: string, key: string): Promise<void> {
  try {
    if (!(await backupIsRunning())) return await storage.remove(key);
  } catch (err) {
    if (outageOf(err) !== "storage") throw err;
    log().warn({ err }, "Files will be removed when storage is back");
  }
  await pool().query(
    "INSERT INTO deferred_removals (id, workspace_id, key) SELECT $1, id, $3 FROM workspaces WHERE id = $2",
    [newId("rem"), workspaceId, key],
  );
}
