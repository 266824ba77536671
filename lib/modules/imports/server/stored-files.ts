import { createReadStream } from "node:fs";
import type { Workspace } from "@/lib/core/actor";
import type { Context } from "@/lib/platform/context";
import type { Upload } from "@/lib/platform/http/files";
import { storageOf } from "@/lib/platform/storage";

const folderOf = (importId: string): string => `imports/${importId}`;
export const tableKey = (importId: string): string => `${folderOf(importId)}/table`;
export const uploadKey = ({ id, import_id }: { id: string; import_id: string }): string =>
  `${folderOf(import_id)}/${id}`;

export async function keepUpload(workspace: Workspace, key: string, { path }: Upload): Promise<void> {
  await storageOf(workspace).put(key, createReadStream(path, { highWaterMark: 1 << 20 }));
}

export function removeFolder(workspace: Workspace, importId: string): Promise<void> {
  return storageOf(workspace).remove(folderOf(importId));
}

/** The table and the photos hold people's data, so they go as soon as the import has no more use for them. */
export async function discardUploads({ db, workspace, afterCommit }: Context, importId: string): Promise<void> {
  await db.importUpload.deleteMany({ where: { import_id: importId } });
  afterCommit(() => removeFolder(workspace, importId));
}
