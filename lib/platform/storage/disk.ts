import { randomUUID } from "node:crypto";
import { access, mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Body, Storage, StoredObject } from "./storage";

function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === "ENOENT") return null;
  throw error;
}

export function diskStorage(root: string): Storage {
  const pathOf = (key: string): string => join(root, key);

  async function* list(key: string): AsyncGenerator<StoredObject> {
    const found = await stat(pathOf(key)).catch(nullIfMissing);
    if (found?.isFile()) yield { key, size: found.size, modified: found.mtime };
    if (!found?.isDirectory()) return;
    for (const name of (await readdir(pathOf(key)).catch(nullIfMissing)) ?? [])
      yield* list(key ? `${key}/${name}` : name);
  }

  async function write(key: string, body: Body, flush: boolean): Promise<number> {
    const path = pathOf(key);
    const draft = `${path}.${randomUUID()}.part`;
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    try {
      await writeFile(draft, body, { flush });
      const { size } = await stat(draft);
      await rename(draft, path);
      return size;
    } catch (error) {
      await rm(draft, { force: true }).catch(() => undefined);
      throw error;
    }
  }

  return {
    put: (key, body) => write(key, body, true),
    cache: (key, body) => write(key, body, false),
    read: async (key) => readFile(pathOf(key)).catch(nullIfMissing),
    async open(key, range) {
      const file = await open(pathOf(key)).catch(nullIfMissing);
      if (!file) return null;
      const size = range ? range.end - range.start + 1 : (await file.stat()).size;
      return { size, body: file.createReadStream(range) };
    },
    async withLocalFile(key, use) {
      // A reader would take a failing disk for a damaged file.
      await access(pathOf(key)).catch(nullIfMissing);
      return use(pathOf(key));
    },
    list,
    remove: async (keyOrPrefix) => rm(pathOf(keyOrPrefix), { recursive: true, force: true }),
  };
}
