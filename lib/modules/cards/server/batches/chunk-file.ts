import { deserialize, serialize } from "node:v8";
import type { Storage } from "@/lib/platform/storage";
import type { SideContent } from "../render/pdf/content";
import type { PdfPicture } from "../render/pdf/picture";
import { type StoredBatch, workPrefix } from "./stored-batch";

/** A card that is drawn, and waits to be copied into the batch's files. */
export interface ChunkCard {
  position: number;
  row_id: string;
  sides: SideContent[];
  /** Its photos, by `pictureKey`. The design's own pictures are not repeated here. */
  photos: Map<string, PdfPicture>;
  /** Its files for the archive, each kept under `entryKey`. */
  entries: { name: string; size: number }[];
}

const chunkKey = (id: string, index: number): string => `${workPrefix(id)}/chunk-${index}`;
export const entryKey = (id: string, position: number, name: string): string => `${workPrefix(id)}/${position}-${name}`;

export async function writeChunk(storage: Storage, id: string, index: number, cards: ChunkCard[]): Promise<void> {
  await storage.put(chunkKey(id, index), serialize(cards));
}

/** The drawn cards in order, but for those at some positions, with one chunk in memory at a time. */
export async function* readChunks(
  storage: Storage,
  { id, total_count, chunk_size }: StoredBatch,
  leftOut: Set<number>,
): AsyncGenerator<ChunkCard, undefined> {
  for (let index = 0; index * chunk_size < total_count; index++) {
    const bytes = await storage.read(chunkKey(id, index));
    if (!bytes) throw new Error(`Chunk ${index} of ${id} is missing from storage.`);
    yield* (deserialize(bytes) as ChunkCard[]).filter(({ position }) => !leftOut.has(position));
  }
}
