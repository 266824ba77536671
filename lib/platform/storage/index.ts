import { join } from "node:path";
import { env } from "../env";
import { diskStorage } from "./disk";
import { guarded } from "./guard";
import { removeOrDefer } from "./removals";
import { s3Storage } from "./s3";
import { bucketSettings } from "./settings";
import type { Storage, StoredObject } from "./storage";

export type { Storage, StoredObject };

/** Its `remove` is immediate, and can fail. */
export function rawStorageOf({ id }: { id: string }): Storage {
  const bucket = bucketSettings();
  return guarded(bucket ? s3Storage(bucket, id) : diskStorage(join(env().DATA_DIR, "files", id)));
}

/** Its `remove` is put off during a backup or an outage, and then done by the worker. */
export function storageOf(workspace: { id: string }): Storage {
  const storage = rawStorageOf(workspace);
  return { ...storage, remove: (key) => removeOrDefer(storage, workspace.id, key) };
}
