import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { singleton } from "../singleton";
import { holdScratch, scratchFolder } from "./scratch";

/** Long enough that the steps of one import share a download of its ZIP. */
const KEPT_MS = 20_000;

interface Copy {
  folder: Promise<string>;
  borrowers: number;
  expiry?: NodeJS.Timeout;
}

async function discard({ folder }: Copy): Promise<void> {
  await folder.then((path) => rm(path, { recursive: true, force: true })).catch(() => undefined);
}

const copies = singleton(
  "local-copies",
  () => new Map<string, Copy>(),
  (all) => Promise.all([...all.values()].map(discard)),
);

async function download(open: () => Promise<Readable | undefined>): Promise<string> {
  const folder = await scratchFolder("copy");
  try {
    const body = await open();
    if (body) await writeFile(join(folder, "file"), body);
    return folder;
  } catch (error) {
    await rm(folder, { recursive: true, force: true });
    throw error;
  }
}

/** Lends a remote file as a path. `version` names the file and changes with its contents. */
export async function withLocalCopy<T>(
  version: string,
  open: () => Promise<Readable | undefined>,
  use: (path: string) => Promise<T>,
): Promise<T> {
  const all = copies();
  const copy = all.get(version) ?? { folder: download(open), borrowers: 0 };
  all.set(version, copy);
  copy.borrowers++;
  clearTimeout(copy.expiry);
  const folder = await copy.folder.catch((error: unknown) => {
    all.delete(version);
    throw error;
  });
  const release = holdScratch(folder);
  try {
    return await use(join(folder, "file"));
  } finally {
    release();
    if (!--copy.borrowers) copy.expiry = setTimeout(() => all.delete(version) && discard(copy), KEPT_MS).unref();
  }
}
