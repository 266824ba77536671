import { stat } from "node:fs/promises";
import { text } from "node:stream/consumers";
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
  if (!manifest || !keys)
    throw new SetupError(`${path} is not a Tungsten backup. If it is compressed, unpack it first.`);
  return { path, manifest, keys };
}
