import { unscoped } from "../db/client";
import { rawStorageOf } from "../storage";
import { backupIsRunning } from "../storage/removals";

/** A job that was running when its workspace was deleted may still write for this long. */
const SETTLE_MS = 60 * 60 * 1000;

/** Removes deleted workspaces' files: straight after a deletion, and again until nothing can be left. */
export async function purgeDeletedFiles(): Promise<void> {
  const rows = unscoped().deletedWorkspace;
  for (const { id, deleted_at } of await rows.findMany({ where: { purged: false } })) {
    if (await backupIsRunning()) return;
    await rawStorageOf({ id }).remove("");
    if (Date.now() - deleted_at.getTime() > SETTLE_MS) await rows.update({ where: { id }, data: { purged: true } });
  }
}
