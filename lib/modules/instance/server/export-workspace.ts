import { createReadStream } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { ZipFile } from "yazl";
import { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { loadCollections } from "@/lib/modules/collections/server";
import { exportRecords } from "@/lib/modules/exports/server";
import { originalKey } from "@/lib/modules/files/server";
import { dumpWorkspace } from "@/lib/platform/backup/dump-workspace";
import { inWorkspace } from "@/lib/platform/context";
import { type Download, downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { consume } from "@/lib/platform/rate-limit";
import { storageOf } from "@/lib/platform/storage";
import { holdScratch, scratchFolder } from "@/lib/platform/storage/scratch";
import { instancePermissions } from "../manifest";

const EXPORT_FORMAT = 1;
const EXPORTS = { attempts: 6, seconds: 3600 };

type Part = [path: string, open: () => Promise<Download["body"]>];

/** One that Windows can unpack, ending as it did. */
function portable(name: string): string {
  return name
    .replace(/[<>:"/\\|?*\p{Cc}]|[. ]$/gu, "_")
    .slice(-100)
    .toWellFormed();
}

async function* uploads({ workspace }: Actor, listing: string): AsyncGenerator<Part> {
  for await (const line of createInterface({ input: createReadStream(listing), crlfDelay: Infinity })) {
    const { id, name, status } = JSON.parse(line) as { id: string; name: string; status: string };
    // A file that is deleted during the export comes out empty.
    const open = async (): Promise<Download["body"]> =>
      (await storageOf(workspace).open(originalKey(id)))?.body ?? Buffer.alloc(0);
    if (status === "completed") yield [`files/${id}-${portable(name)}`, open];
  }
}

async function* parts(actor: Actor, folder: string): AsyncGenerator<Part> {
  const { slug, name, id } = actor.workspace;
  const { migrations, files } = await dumpWorkspace(id, folder);
  const manifest = { format: EXPORT_FORMAT, workspace: { slug, name }, exported_at: new Date(), migrations };
  yield ["manifest.json", async () => Buffer.from(JSON.stringify(manifest, null, 2))];
  for (const file of files) yield [`data/${file}`, async () => createReadStream(join(folder, file))];
  // The right to export everything includes the right to export each collection, suspended or not.
  const owner = { ...actor, role: "owner", grants: null, workspace: { ...actor.workspace, suspended: false } };
  for (const { key } of await inWorkspace(owner, loadCollections)) {
    yield [`collections/${key}.csv`, async () => (await exportRecords.call(owner, { key, format: "csv" })).body];
  }
  yield* uploads(actor, join(folder, "files.jsonl"));
}

/** Made as it is downloaded, so that no copy is left to outlive a person's erasure. */
async function* archive(actor: Actor): AsyncGenerator<Uint8Array> {
  const folder = await scratchFolder("export");
  const release = holdScratch(folder);
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const fail = (error: Error): void => void output.destroy(error);
  let reading: Readable | undefined;
  zip.on("error", fail);
  try {
    for await (const [path, open] of parts(actor, folder)) {
      zip.addReadStreamLazy(path, { compress: !path.startsWith("files/") }, (give) => {
        open().then((body) => {
          reading = Readable.from(body instanceof Uint8Array ? [body] : body, { objectMode: false });
          give(null, reading.on("error", fail));
        }, fail);
      });
    }
    zip.end();
    yield* output;
  } finally {
    reading?.destroy();
    release();
    await rm(folder, { recursive: true, force: true });
  }
}

export const exportWorkspace = defineOperation({
  name: "workspace.export",
  summary: "Download the whole workspace as a ZIP: a CSV of each collection, every file, and all its tables.",
  permission: instancePermissions.export,
  route: { method: "GET", path: "/workspace/export" },
  input: z.object({}),
  output: downloadSchema,
  audited: true,
  async prepare({ workspace }) {
    const { allowed, retryAfterSeconds: seconds } = await consume(`export:${workspace.id}`, EXPORTS);
    const values = { max: EXPORTS.attempts, seconds, minutes: Math.ceil(seconds / 60) };
    if (!allowed) throw new AppError("rate_limited", msg("instance.export.too_often", values));
  },
  run: async ({ actor, workspace }) => ({
    name: `${workspace.slug}-${new Date().toISOString().slice(0, 10)}.zip`,
    type: "application/zip",
    body: archive(actor),
  }),
});
