import { mkdtemp, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { toUpload } from "@/lib/platform/http/files";

/** What an operation receives for a multipart file with these contents. */
export async function upload(name, contents) {
  const path = join(await mkdtemp(join(process.env.DATA_DIR, "upload-")), "file");
  await writeFile(path, contents);
  return toUpload({ name, path, size: Buffer.byteLength(contents) });
}
