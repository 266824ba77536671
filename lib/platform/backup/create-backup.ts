import type { Writable } from "node:stream";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import type pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { newId } from "@/lib/core/ids";
import type { DeferredRemoval } from "../db";
import { listTables, quoted, type Table, withOwnConnection } from "../db/catalogue";
import { databaseUrl } from "../db/client";
import { appliedMigrations, pendingMigrations } from "../db/migrate";
import { SetupError } from "../env";
import { instanceKeys } from "../secrets";
import { rawStorageOf } from "../storage";
import { BACKUP_LOCK } from "../storage/removals";
import { type Entry, entryOf, writeArchive } from "./archive";
import { BACKUP_FORMAT, ENTRY, LEFT_OUT_TABLES, type Manifest, type Tally } from "./format";

/** A tar entry states its size first, so a table goes in pieces that fit in memory. */
const PIECE_BYTES = 16 * 2 ** 20;
const LEFT_OUT_FILES = /^renditions\/|\.part$/;

const jsonEntry = (name: string, value: object): Entry => entryOf(name, Buffer.from(JSON.stringify(value, null, 2)));

async function describe(client: pg.Client): Promise<Manifest> {
  const sequences = await client.query<Manifest["sequences"][number]>(
    `SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
     WHERE schemaname = 'public' AND last_value IS NOT NULL`,
  );
  return {
    format: BACKUP_FORMAT,
    id: newId("bak"),
    created_at: new Date().toISOString(),
    migrations: (await appliedMigrations(client)).sort(),
    tables: (await listTables(client)).filter(({ name }) => !LEFT_OUT_TABLES.includes(name)),
    sequences: sequences.rows,
  };
}

async function* tableEntries(client: pg.Client, { name, columns }: Table, tally: Tally): AsyncGenerator<Entry> {
  const rows = client.query(copyTo(`COPY ${quoted(name)} (${columns.map(quoted).join(", ")}) TO STDOUT`));
  const held: Buffer[] = [];
  let [size, pieces] = [0, 0];
  async function piece(): Promise<Entry> {
    size = 0;
    const packed = await promisify(gzip)(Buffer.concat(held.splice(0)), { level: 3 });
    return entryOf(`${ENTRY.tables}${name}/${String(++pieces).padStart(6, "0")}.gz`, packed);
  }
  for await (const chunk of rows as AsyncIterable<Buffer>) {
    held.push(chunk);
    if ((size += chunk.length) >= PIECE_BYTES) yield await piece();
  }
  if (size) yield await piece();
  // The count comes with the command's completion, after the last row.
  await client.query("SELECT");
  tally.rows += rows.rowCount;
}

/** Files that were already deleted, an erased person's perhaps, and only await the worker. */
async function removalsOwed(client: pg.Client, { tables }: Manifest): Promise<DeferredRemoval[]> {
  if (!tables.some(({ name }) => name === "deferred_removals")) return [];
  return (await client.query<DeferredRemoval>("SELECT * FROM deferred_removals")).rows;
}

async function* fileEntries(workspace: { id: string }, owed: DeferredRemoval[], tally: Tally): AsyncGenerator<Entry> {
  const storage = rawStorageOf(workspace);
  const own = owed.filter(({ workspace_id }) => workspace_id === workspace.id);
  for await (const { key, modified } of storage.list("")) {
    const gone = own.some((removal) => `${key}/`.startsWith(`${removal.key}/`) && modified <= removal.created_at);
    const file = gone || LEFT_OUT_FILES.test(key) ? null : await storage.open(key);
    if (!file) continue;
    tally.files++;
    yield { name: `${ENTRY.files}${workspace.id}/${key}`, ...file };
  }
}

async function* entries(client: pg.Client, tally: Tally): AsyncGenerator<Entry> {
  await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
  const { rows: workspaces } = await client.query<{ id: string }>("SELECT id FROM workspaces ORDER BY id");
  tally.workspaces = workspaces.length;
  const manifest = await describe(client);
  yield jsonEntry(ENTRY.manifest, manifest);
  yield jsonEntry(ENTRY.keys, instanceKeys());
  for (const table of manifest.tables) yield* tableEntries(client, table, tally);
  const owed = await removalsOwed(client, manifest);
  await client.query("COMMIT");
  for (const workspace of workspaces) yield* fileEntries(workspace, owed, tally);
  // Had the connection gone meanwhile, the lock would have too, and files could be missing.
  await client.query("SELECT");
}

/** The database as of one instant, with the files that it refers to and the keys that open it. Changes nothing. */
export function createBackup(output: Writable): Promise<Tally> {
  return withOwnConnection(databaseUrl(), async (client) => {
    await client.query(`SELECT pg_advisory_lock(${BACKUP_LOCK})`);
    await pendingMigrations(client);
    if (!(await appliedMigrations(client)).length) {
      throw new SetupError("This database is empty. Give the command the server's DATA_DIR or DATABASE_URL.");
    }
    const tally = { workspaces: 0, rows: 0, files: 0 };
    await writeArchive(entries(client, tally), output);
    return tally;
  });
}
