import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { to as copyTo } from "pg-copy-streams";
import { listTables, quoted, type Table, withOwnConnection } from "../db/catalogue";
import { databaseUrl } from "../db/client";
import { appliedMigrations } from "../db/migrate";
import { SECRET_COLUMNS } from "../secret-columns";

/** The machinery's own, or made again from the rest. */
const INTERNAL = [
  "jobs",
  "write_counters",
  "record_values",
  "deferred_removals",
  "redeem_replies",
  "connect_nonces",
  "sync_rows",
];
/** They are of no use elsewhere, and would let whoever finds the export in. */
const CREDENTIAL = /(^|_)(hash|secret|token|password)$/;
const PEOPLE: Table = { name: "users", columns: ["id", "email", "name", "locale", "created_at"] };

function withoutSecrets({ name, columns }: Table): Table {
  const isSecret = (column: string): boolean =>
    CREDENTIAL.test(column) || SECRET_COLUMNS.some((place) => place.table === name && place.column === column);
  return { name, columns: columns.filter((column) => !isSecret(column)) };
}

/** Writes each of a workspace's tables to `folder` as JSON lines, as of one instant and under row-level security. */
export function dumpWorkspace(workspaceId: string, folder: string): Promise<{ migrations: string[]; files: string[] }> {
  return withOwnConnection(databaseUrl(), async (client) => {
    const migrations = (await appliedMigrations(client)).sort();
    const own = (await listTables(client)).filter(
      ({ name, columns }) => name === "workspaces" || (columns.includes("workspace_id") && !INTERNAL.includes(name)),
    );
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    await client.query("SELECT set_config('role', 'pg_database_owner', true), set_config('app.workspace', $1, true)", [
      workspaceId,
    ]);
    const files = [];
    for (const { name, columns } of [...own.map(withoutSecrets), PEOPLE]) {
      const rows = `SELECT row_to_json(t)::jsonb FROM (SELECT ${columns.map(quoted).join(", ")} FROM ${quoted(name)}) t`;
      // JSON holds neither control character, so nothing is quoted or escaped.
      const copy = copyTo(`COPY (${rows}) TO STDOUT (FORMAT csv, QUOTE e'\\x01', DELIMITER e'\\x02')`);
      files.push(`${name}.jsonl`);
      await pipeline(client.query(copy), createWriteStream(join(folder, `${name}.jsonl`)));
    }
    return { migrations, files };
  });
}
