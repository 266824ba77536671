import { createHash } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { listTables, withOwnConnection } from "@/lib/platform/db/catalogue";

/** Every row of every table as sorted text, by table. */
export function tableContents(url) {
  return withOwnConnection(url, async (client) => {
    const contents = {};
    for (const { name } of await listTables(client)) {
      const { rows } = await client.query(`SELECT to_jsonb(t)::text AS row FROM "${name}" t ORDER BY 1`);
      contents[name] = rows.map(({ row }) => row);
    }
    return contents;
  });
}

/** The checksum of every file in a DATA_DIR's storage, by its path. */
export async function fileContents(dataDir) {
  const root = join(dataDir, "files");
  const contents = {};
  for (const entry of await readdir(root, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile())
      contents[relative(root, path)] = createHash("sha256")
        .update(await readFile(path))
        .digest("hex");
  }
  return contents;
}
