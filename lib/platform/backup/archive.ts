import { createHash, type Hash } from "node:crypto";
import { createReadStream } from "node:fs";
import type { Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import tar from "tar-stream";

/** The last entry: SHA-256 of every other entry's name and contents. */
const CHECKSUM = "checksum";

export interface Entry {
  name: string;
  size: number;
  body: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
}

export function entryOf(name: string, bytes: Buffer): Entry {
  return { name, size: bytes.length, body: [bytes] };
}

async function* hashed({ name, size, body }: Entry, hash: Hash): AsyncGenerator<Uint8Array> {
  hash.update(`${name}\0${size}\0`);
  for await (const chunk of body) {
    hash.update(chunk);
    yield chunk;
  }
}

export async function writeArchive(entries: AsyncIterable<Entry>, output: Writable): Promise<void> {
  const [pack, hash] = [tar.pack(), createHash("sha256")];
  async function fill(): Promise<void> {
    for await (const entry of entries) {
      await pipeline(hashed(entry, hash), pack.entry({ name: entry.name, size: entry.size, mode: 0o600 }));
    }
    pack.entry({ name: CHECKSUM, mode: 0o600 }, hash.digest("hex"));
    pack.finalize();
  }
  await Promise.all([pipeline(pack, output), fill()]).catch((error: unknown) => {
    pack.destroy();
    throw error;
  });
}

/** Read each entry's body before asking for the next. Throws at the end if the archive is cut short or changed. */
export async function* readArchive(path: string): AsyncGenerator<Entry & { body: AsyncIterable<Uint8Array> }> {
  const [extract, hash] = [tar.extract(), createHash("sha256")];
  // A failure destroys `extract`, which throws it below.
  pipeline(createReadStream(path), extract).catch(() => undefined);
  for await (const body of extract) {
    const { name, size = 0 } = body.header;
    const entry = { name, size, body: body as AsyncIterable<Uint8Array> };
    if (name !== CHECKSUM) yield { ...entry, body: hashed(entry, hash) };
    else if ((await text(body)) === hash.digest("hex")) return;
    else throw new Error("its contents do not match its checksum");
  }
  throw new Error("it ends too early");
}
