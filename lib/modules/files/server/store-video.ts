import { createHash } from "node:crypto";
import { open } from "node:fs/promises";
import type { Workspace } from "@/lib/core/actor";
import { newId } from "@/lib/core/ids";
import type { Upload } from "@/lib/platform/http/files";
import { storageOf } from "@/lib/platform/storage";
import { type Box, inspectVideo } from "./inspect-video";
import { displayName, type NewFile } from "./store-file";
import { originalKey } from "./stored-file";

/** Turns these boxes into padding of the same size, so that every offset in the file still holds. */
function blank(chunk: Buffer, position: number, boxes: Box[]): void {
  const within = (offset: number): number => Math.min(Math.max(offset - position, 0), chunk.length);
  for (const { start, body, end } of boxes) {
    if (end <= position || start >= position + chunk.length) continue;
    [...Buffer.from("free")].forEach((byte, index) => (chunk[start + 4 + index - position] = byte));
    chunk.fill(0, within(body), within(end));
  }
}

/** Streams a video into storage without its metadata. Null, with nothing stored, when the upload is no video. */
export async function storeVideo(workspace: Workspace, upload: Upload): Promise<NewFile | null> {
  const name = displayName(upload.name);
  const file = await open(upload.path);
  try {
    const video = await inspectVideo(name, file, upload.size);
    if (!video) return null;
    const hash = createHash("sha256");
    async function* cleaned(boxes: Box[]): AsyncGenerator<Buffer> {
      let position = 0;
      for await (const chunk of file.createReadStream({ start: 0, autoClose: false }) as AsyncIterable<Buffer>) {
        hash.update(chunk);
        blank(chunk, position, boxes);
        position += chunk.length;
        yield chunk;
      }
    }
    const id = newId("file");
    const size = await storageOf(workspace).put(originalKey(id), cleaned(video.metadata));
    return { id, name, kind: "video", type: video.type, size, sha256: hash.digest("hex") };
  } finally {
    await file.close();
  }
}
