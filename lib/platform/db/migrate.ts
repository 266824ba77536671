import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { runMigrations } from "bullmq";
import pg from "pg";
import { SetupError } from "../env";
import { packageRoot } from "../package-root";

// Prisma's own ledger, so that its tools agree with ours. Its `migrate deploy` is not used because it
// downloads an engine on first use, and Tungsten must start without a network.
const LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
  migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

/** A developer's own migrations and tables begin with this. Tungsten's never do, and its migrations run first. */
export const CUSTOM_PREFIX = "custom_";

export const MIGRATION_LOCK = "hashtext('tungsten.migrate')";

const MINIMUM_VERSION = 150000;

async function checkServer(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ version: number; owns: boolean; encoding: string }>(
    `SELECT current_setting('server_version_num')::int AS version, current_setting('server_encoding') AS encoding,
            pg_has_role('pg_database_owner', 'MEMBER') AS owns`,
  );
  const [server] = rows;
  if (!server || server.version < MINIMUM_VERSION)
    throw new SetupError("DATABASE_URL must name PostgreSQL 15 or later.");
  if (server.encoding !== "UTF8") throw new SetupError("The database in DATABASE_URL must have the UTF8 encoding.");
  if (!server.owns)
    throw new SetupError("The user in DATABASE_URL must own the database (ALTER DATABASE … OWNER TO …).");
}

export function migrationsFolder(): string {
  return join(packageRoot(), "prisma", "migrations");
}

export async function knownMigrations(): Promise<string[]> {
  const entries = await readdir(migrationsFolder(), { withFileTypes: true });
  return entries.flatMap((entry) => (entry.isDirectory() ? [entry.name] : [])).sort();
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const ledger = await client.query("SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (!ledger.rowCount) return [];
  const { rows } = await client.query<{ migration_name: string }>(
    "SELECT migration_name FROM _prisma_migrations WHERE finished_at IS NOT NULL",
  );
  return rows.map((row) => row.migration_name);
}

/** Changes nothing. Refuses a server that will not do, and a database that this version did not make. */
export async function pendingMigrations(client: pg.Client): Promise<string[]> {
  await checkServer(client);
  const known = await knownMigrations();
  const applied = await appliedMigrations(client);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown && !applied.some((name) => known.includes(name))) {
    throw new SetupError("The database in DATABASE_URL belongs to another application. Give Tungsten an empty one.");
  }
  if (unknown?.startsWith(CUSTOM_PREFIX)) {
    throw new SetupError(`The database has your own migration ${unknown}, which this copy of Tungsten lacks.`);
  }
  if (unknown)
    throw new SetupError(`The database is from a newer Tungsten (it has ${unknown}). Upgrade Tungsten first.`);
  return known.filter((name) => !applied.includes(name));
}

/** Each in its own transaction. Hold `MIGRATION_LOCK`. */
export async function applyMigrations(client: pg.Client, names: string[]): Promise<void> {
  if (names.length) await client.query(LEDGER);
  for (const name of names) {
    const sql = await readFile(join(migrationsFolder(), name, "migration.sql"), "utf8");
    await client.query("BEGIN");
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
         VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), createHash("sha256").update(sql).digest("hex"), name],
    );
    await client.query("COMMIT");
  }
}

/** Applies what is pending, and returns their names. */
export async function migrate(connectionString: string): Promise<string[]> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  await client.connect();
  try {
    await client.query(`SELECT pg_advisory_lock(${MIGRATION_LOCK})`);
    const pending = await pendingMigrations(client);
    await applyMigrations(client, pending);
    await runMigrations(client);
    return pending;
  } finally {
    await client.end();
  }
}
