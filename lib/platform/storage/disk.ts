import { randomUUID } from "node:crypto";
import { mkdir, open, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Storage } from "./storage";

function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === "ENOENT") return null;
  throw error;
}

export function diskStorage(root: string): Storage {
  function pathOf(key: string): string {
    if (key.split(/[/\\]/).includes("..")) throw new Error("A storage key cannot leave its workspace.");
    return join(root, key);
  }

  async function write(key: string, body: Parameters<Storage["put"]>[1], flush: boolean): Promise<number> {
    const path = pathOf(key);
    const draft = `${path}.${randomUUID()}.part`;
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    try {
      await writeFile(draft, body, { flush });
      const { size } = await stat(draft);
      await rename(draft, path);
      return size;
    } catch (error) {
      await rm(draft, { force: true });
      throw error;
    }
  }

  return {
    put: (key, body) => write(key, body, true),
    cache: (key, body) => write(key, body, false),
    read: async (key) => readFile(pathOf(key)).catch(nullIfMissing),
    async open(key) {
      const file = await open(pathOf(key)).catch(nullIfMissing);
      return file && { size: (await file.stat()).size, body: file.createReadStream() };
    },
    withLocalFile: async (key, use) => use(pathOf(key)),
    remove: async (keyOrPrefix) => rm(pathOf(keyOrPrefix), { recursive: true, force: true }),
  };
}
