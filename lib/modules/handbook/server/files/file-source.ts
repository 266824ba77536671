import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve, sep } from "node:path";
import { env } from "@/lib/platform/env";
import { log } from "@/lib/platform/log";
import { packageRoot } from "@/lib/platform/package-root";
import { version } from "@/package.json";
import { handbookSettings } from "../settings";
import type { DocSource } from "../source";
import { deadLinks } from "./dead-links";
import { imageType } from "./images";
import { type FileLibrary, readLibrary } from "./read-library";

/** Raise it when the same files would give another library. */
const INDEX_FORMAT = 3;

interface Listing {
  root: string;
  files: string[];
  /** Differs when any file is added, removed or changed. */
  signature: string;
}

let loaded: { signature: string; library: Promise<FileLibrary> } | undefined;

function indexFile(): string {
  return join(env().DATA_DIR, "handbook", "index.json");
}

export function handbookRoot(): string {
  return resolve(handbookSettings().HANDBOOK_DIR ?? join(packageRoot(), "content", "docs"));
}

async function listFiles(): Promise<Listing> {
  const root = handbookRoot();
  const names = (await readdir(root, { recursive: true }))
    .map((name) => name.replaceAll(sep, "/"))
    .filter((name) => (/\.(md|yml)$/i.test(name) || imageType(name)) && !/(^|\/)\./.test(name));
  const found = await Promise.all(
    names.sort().map(async (name) => {
      const facts = await stat(join(root, name)).catch(() => undefined);
      // The change time, unlike the modification time, cannot be carried over by a copy.
      return facts?.isFile() ? [{ name, size: facts.size, changed: facts.ctimeMs }] : [];
    }),
  );
  const signature = createHash("sha256")
    .update(JSON.stringify([INDEX_FORMAT, version, root, found]))
    .digest("hex");
  return { root, files: found.flat().map(({ name }) => name), signature };
}

async function saveIndex({ signature }: Listing, library: FileLibrary): Promise<void> {
  const draft = `${indexFile()}.${randomUUID()}`;
  await mkdir(dirname(draft), { recursive: true });
  await writeFile(draft, JSON.stringify({ signature, library }));
  await rename(draft, indexFile());
}

/** The index on disk spares each process the Markdown. It is only a cache, so its faults are not fatal. */
async function open(listing: Listing): Promise<FileLibrary> {
  const saved = await readFile(indexFile(), "utf8")
    .then((text) => JSON.parse(text) as { signature: string; library: FileLibrary })
    .catch(() => undefined);
  if (saved?.signature === listing.signature) return saved.library;
  const library = await readLibrary(listing.root, listing.files);
  if (library.problems.length) log().warn({ problems: library.problems }, "Part of the handbook cannot be read");
  await saveIndex(listing, library).catch((err: unknown) => log().warn({ err }, "The handbook's index was not saved"));
  return library;
}

/** The Markdown files. Each call looks at their times, so an edit shows at once. */
export const fileSource = {
  async load(): Promise<FileLibrary> {
    const listing = await listFiles();
    if (loaded?.signature !== listing.signature) loaded = { signature: listing.signature, library: open(listing) };
    return loaded.library;
  },
} satisfies DocSource;

/** Reads every file again, whatever the saved index says. Its problems include the dead links. */
export async function rebuildIndex(): Promise<FileLibrary> {
  const listing = await listFiles();
  const library = await readLibrary(listing.root, listing.files);
  await saveIndex(listing, library);
  return { ...library, problems: [...library.problems, ...deadLinks(library)] };
}
