import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer, text } from "node:stream/consumers";
import { finished } from "node:stream/promises";
import { Readable } from "node:stream";
import { knownMigrations } from "../db/migrate";
import { SetupError } from "../env";
import { readArchive } from "./archive";
import { BACKUP_FORMAT, ENTRY, type Keys, keysSchema, type Manifest, manifestSchema } from "./format";

export interface Backup {
  path: string;
  manifest: Manifest;
  keys: Keys;
}

const NEWER = "The backup is from a newer Tungsten";

async function readManifest(json: string): Promise<Manifest> {
  const given = JSON.parse(json) as { format?: number };
  if (Number(given.format) > BACKUP_FORMAT) throw new SetupError(`${NEWER}. Upgrade Tungsten first.`);
  const manifest = manifestSchema.parse(given);
  const known = await knownMigrations();
  const unknown = manifest.migrations.find((name) => !known.includes(name));
  if (unknown)
    throw new SetupError(`${NEWER}, or a changed one: it has the migration ${unknown}, which this one lacks.`);
  return manifest;
}

async function whyUnreadable(path: string): Promise<string> {
  const start = await buffer(createReadStream(path, { end: 63 }));
  if (!start.length) return "is empty. The backup that should have filled it failed: make it again.";
  const letters = start.toString("latin1").replace(/[^\w.]/g, "");
  if (!letters.startsWith(ENTRY.manifest)) return "is not a Tungsten backup. If it is compressed, unpack it first.";
  if (start.toString("latin1").startsWith(ENTRY.manifest)) return "is damaged near its start. Nothing was restored.";
  return "was saved as text, as “>” does in Windows PowerShell, and cannot be mended. Make it again from cmd, or name a file.";
}

/** Reads the whole file, so that a damaged one is refused before anything is touched. */
export async function verifyBackup(path: string): Promise<Backup> {
  if (!(await stat(path).catch(() => null))?.isFile()) throw new SetupError(`There is no file at ${path}.`);
  let manifest: Manifest | undefined;
  let keys: Keys | undefined;
  try {
    for await (const { name, body } of readArchive(path)) {
      if (!manifest && name !== ENTRY.manifest) break;
      if (name === ENTRY.manifest) manifest = await readManifest(await text(body));
      else if (name === ENTRY.keys) keys = keysSchema.parse(JSON.parse(await text(body)));
      else await finished(Readable.from(body).resume());
    }
  } catch (error) {
    if (error instanceof SetupError || "syscall" in (error as Error)) throw error;
    if (manifest) throw new SetupError(`${path} is damaged (${(error as Error).message}). Nothing was restored.`);
  }
  if (!manifest || !keys) throw new SetupError(`${path} ${await whyUnreadable(path)}`);
  return { path, manifest, keys };
}
