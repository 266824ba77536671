import type { Readable } from "node:stream";
import yauzl from "yauzl";

export interface ZipEntry {
  /** With its folders, separated by slashes. Only ever a name: nothing is unpacked to it. */
  name: string;
  /** Unpacked. Reading fails if the entry turns out larger. */
  size: number;
  encrypted: boolean;
  open(): Promise<Readable>;
}

export interface ZipArchive {
  entries: ZipEntry[];
  close(): void;
}

const UTF8_NAME_FLAG = 0x800;

/** macOS writes UTF-8 names without saying so, which the format would have read as code page 437. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  const unmarkedUtf8 = Buffer.from(fileNameRaw.toString("utf8")).equals(fileNameRaw);
  const flags = unmarkedUtf8 ? generalPurposeBitFlag | UTF8_NAME_FLAG : generalPurposeBitFlag;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

/** Lists a ZIP without unpacking it; null when it is damaged or no ZIP. Stops one past `maxEntries`. */
export async function openZip(path: string, maxEntries: number): Promise<ZipArchive | null> {
  const zip = await yauzl.openPromise(path, { autoClose: false, decodeStrings: false }).catch(() => null);
  if (!zip) return null;
  const entries: ZipEntry[] = [];
  try {
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      if (name.endsWith("/")) continue;
      const open = (): Promise<Readable> => zip.openReadStreamPromise(entry);
      if (entries.push({ name, size: entry.uncompressedSize, encrypted: entry.isEncrypted(), open }) > maxEntries)
        break;
    }
  } catch {
    zip.close();
    return null;
  }
  return { entries, close: () => zip.close() };
}
