import { availableParallelism } from "node:os";
import type { Actor } from "@/lib/core/actor";
import { isAppError } from "@/lib/core/errors";
import { mapLimited } from "@/lib/core/map-limited";
import type { Message } from "@/lib/core/messages";
import { deleteUnusedFiles, findFiles, type NewFile, saveFiles, storeImage } from "@/lib/modules/files/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { Photo } from "./photo-set";

export type StoredPhoto = { id: string; sha256: string | null; fresh?: NewFile } | { problem: Message };

/** One more than the cores, so that one decodes while another waits for the disk. Four 25 MB photos still fit in memory. */
const AT_ONCE = Math.min(availableParallelism() + 1, 4);

/** The same on every run, so that a resumed import overwrites what the killed one left. */
function fileIdOf(importId: string, { index }: Photo): string {
  return `file_${importId.slice(importId.indexOf("_") + 1)}${index.toString(32).padStart(4, "0")}`;
}

/** Decodes and stores those of the photos that an earlier batch has not. Slow, so it holds no transaction. */
export async function storePhotos(actor: Actor, importId: string, photos: Photo[]): Promise<Map<Photo, StoredPhoto>> {
  const waiting = [...new Set(photos)];
  if (!waiting.length) return new Map();
  const saved = await inWorkspace(actor, (context) =>
    findFiles(
      context,
      waiting.map((photo) => fileIdOf(importId, photo)),
    ),
  );

  async function store(photo: Photo): Promise<StoredPhoto> {
    const id = fileIdOf(importId, photo);
    const earlier = saved.get(id);
    if (earlier) return { id, sha256: earlier.sha256 };
    try {
      const fresh = await storeImage(actor.workspace, { id, name: photo.name, bytes: await photo.read() });
      return { id, sha256: fresh.sha256, fresh };
    } catch (error) {
      if (isAppError(error)) return { problem: error.reason };
      throw error;
    }
  }
  return new Map(await mapLimited(waiting, AT_ONCE, async (photo) => [photo, await store(photo)] as const));
}

/** Gives the newly stored photos their rows, and returns their ids. */
export async function savePhotos(context: Context, photos: Map<Photo, StoredPhoto>): Promise<string[]> {
  const fresh = [...photos.values()].flatMap((photo) => ("fresh" in photo && photo.fresh) || []);
  if (fresh.length) await saveFiles(context, fresh);
  return fresh.map(({ id }) => id);
}

/** Removes the bytes of a batch that will not be written. */
export async function abandonPhotos(context: Context, photos: Map<Photo, StoredPhoto>): Promise<void> {
  await deleteUnusedFiles(context, await savePhotos(context, photos));
}

/** For a trial that is rolled back: rows without bytes, since decoding every photo would take minutes. */
export function standInPhotos(importId: string, photos: Photo[]): Map<Photo, StoredPhoto> {
  return new Map(
    photos.map((photo) => {
      const id = fileIdOf(importId, photo);
      return [
        photo,
        {
          id,
          sha256: "",
          fresh: { id, name: id, kind: "image", type: "image/jpeg", size: photo.size, sha256: "", has_alpha: false },
        },
      ];
    }),
  );
}
