import type { Readable } from "node:stream";
import type { ByteRange } from "../http/byte-range";

export type Body = Uint8Array | Readable | AsyncIterable<Uint8Array>;

export interface StoredObject {
  key: string;
  size: number;
  modified: Date;
}

/** One workspace's files. Keys are slash-separated and made of ids, never of users' text. */
export interface Storage {
  /** Readers see the whole file or none of it. Returns its size in bytes. */
  put(key: string, body: Body): Promise<number>;
  /** The same without waiting for the disk, for what can be made again. A power cut may leave it empty. */
  cache(key: string, body: Uint8Array): Promise<number>;
  /** Null when there is no such file. */
  read(key: string): Promise<Buffer | null>;
  /** Null when there is no such file. With a range, which must lie within the file, both are that part's. */
  open(key: string, range?: ByteRange): Promise<{ body: Readable; size: number } | null>;
  /** Lends the file as a path, for readers that must seek. */
  withLocalFile<T>(key: string, use: (path: string) => Promise<T>): Promise<T>;
  /** The file with that key, or everything below that prefix; with "" the workspace's whole store. */
  list(keyOrPrefix: string): AsyncIterable<StoredObject>;
  /** Removes what `list` would give. */
  remove(keyOrPrefix: string): Promise<void>;
}
