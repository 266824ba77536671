import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import type pg from "pg";
import { listTables, quoted, withOwnConnection } from "../db/catalogue";
import { databaseUrl, pool } from "../db/client";
import { appliedMigrations, applyMigrations, migrate, MIGRATION_LOCK, pendingMigrations } from "../db/migrate";
import { reencryptSecrets } from "../directory/stored-secrets";
import { env, SetupError } from "../env";
import { adoptAppSecret } from "../secrets";
import { rawStorageOf } from "../storage";
import { readArchive } from "./archive";
import { ENTRY, LEFT_OUT_TABLES, type Manifest, type Tally } from "./format";
import { beginLoading } from "./table-loader";
import type { Backup } from "./verify-backup";

/** Holds the backup's id from the commit of its rows until its secrets are under this instance's key. */
const UNFINISHED = "unfinished_restore";

async function assertEmpty(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query("(SELECT FROM workspaces LIMIT 1) UNION ALL (SELECT FROM users LIMIT 1)");
  if (!rowCount) return;
  throw new SetupError(
    "This instance already has workspaces or accounts, and nothing was restored. Use a new DATA_DIR, or a DATABASE_URL of an empty database.",
  );
}

/** Loading empties every table, and some may be another program's. */
async function assertNothingElse(client: pg.Client, { tables }: Manifest): Promise<void> {
  const ours = [...tables.map(({ name }) => name), ...LEFT_OUT_TABLES];
  for (const { name } of await listTables(client)) {
    if (ours.includes(name) || !(await client.query(`SELECT FROM ${quoted(name)} LIMIT 1`)).rowCount) continue;
    throw new SetupError(
      `This database has rows in ${name}, a table that the backup does not, and nothing was restored. Use an empty database.`,
    );
  }
}

/** Gives the empty database the tables that the backup was made from. Later migrations run on its rows afterwards. */
async function matchSchema(client: pg.Client, applied: string[], { migrations }: Manifest): Promise<void> {
  const ahead = applied.some((name) => !migrations.includes(name));
  if (ahead) {
    await client.query(`DROP SCHEMA public CASCADE; CREATE SCHEMA public AUTHORIZATION pg_database_owner;
      GRANT USAGE ON SCHEMA public TO PUBLIC`);
  }
  await applyMigrations(client, ahead ? migrations : migrations.filter((name) => !applied.includes(name)));
}

async function load(client: pg.Client, { path, manifest }: Backup): Promise<Tally> {
  const loader = await beginLoading(client, manifest, () => assertEmpty(client));
  let files = 0;
  for await (const { name, size, body } of readArchive(path)) {
    const [, owner = "", ...key] = name.split("/");
    if (name.startsWith(ENTRY.files)) {
      if (!/^[\w-]+$/.test(owner)) throw new SetupError(`The backup holds a file of no workspace: ${name}.`);
      // One request instead of a multipart upload, for the photos that most files are.
      await rawStorageOf({ id: owner }).put(key.join("/"), size < 2 ** 24 ? await buffer(body) : body);
      files++;
      continue;
    }
    const bytes = await buffer(body);
    if (name.startsWith(ENTRY.tables)) await loader.write(owner, gunzipSync(bytes));
  }
  const rows = await loader.finish();
  await client.query(
    "INSERT INTO instance_settings VALUES ($1, $2) ON CONFLICT (key) DO UPDATE SET value = excluded.value",
    [UNFINISHED, manifest.id],
  );
  const workspaces = (await client.query("SELECT FROM workspaces")).rowCount ?? 0;
  await client.query("COMMIT");
  return { workspaces, rows, files };
}

async function loadUnlessLoaded(client: pg.Client, backup: Backup): Promise<Tally | null> {
  await client.query(`SELECT pg_advisory_lock(${MIGRATION_LOCK})`);
  await pendingMigrations(client);
  const applied = await appliedMigrations(client);
  if (applied.length) {
    const mark = [UNFINISHED, backup.manifest.id];
    if ((await client.query("SELECT FROM instance_settings WHERE key = $1 AND value = $2", mark)).rowCount) return null;
    await assertEmpty(client);
  }
  await assertNothingElse(client, backup.manifest);
  await matchSchema(client, applied, backup.manifest);
  return load(client, backup);
}

/** Into an empty instance: all of the rows or none. Null when it only finished a restore that was cut short. */
export async function restoreBackup(backup: Backup): Promise<Tally | null> {
  const tally = await withOwnConnection(databaseUrl(), (client) => loadUnlessLoaded(client, backup));
  await migrate(databaseUrl());
  adoptAppSecret(backup.keys.app);
  // Whatever keys this instance has, its other processes have them too, and may not have the backup's.
  env().ENCRYPTION_KEY_FALLBACKS.push(...backup.keys.encryption);
  await reencryptSecrets();
  await pool().query("DELETE FROM instance_settings WHERE key = $1", [UNFINISHED]);
  return tally;
}
