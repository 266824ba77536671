import { readFile } from "node:fs/promises";
import { join } from "node:path";
import pg from "pg";
import type { Message } from "@/lib/core/messages";
import { CUSTOM_PREFIX, migrationsFolder, pendingMigrations } from "@/lib/platform/db/migrate";
import { openDatabase } from "../../../database/open";
import type { Probe } from "./change";

const DATA_EXCEPTION = "22";

async function ask(client: pg.Client, probes: Probe[]): Promise<Message[]> {
  const problems: Message[] = [];
  const unconvertible = new Set<unknown>();
  for (const { sql, problem } of probes) {
    const found = (values: object): number => problems.push({ ...problem, values: { ...problem.values, ...values } });
    // A column's later probes convert it too.
    if (unconvertible.has(problem.values?.name)) continue;
    await client.query("SAVEPOINT probe");
    try {
      const count = Number((await client.query<{ count: string }>(sql)).rows[0]?.count);
      if (count) found({ count });
    } catch (error) {
      if (!(error instanceof pg.DatabaseError && error.code?.startsWith(DATA_EXCEPTION))) throw error;
      await client.query("ROLLBACK TO SAVEPOINT probe");
      unconvertible.add(problem.values?.name);
      found({ reason: error.message });
    }
  }
  return problems;
}

/** What the rows of every workspace have against a change. The database is left as it was. */
export async function runProbes(sqlTable: string, probes: Probe[]): Promise<Message[]> {
  if (!probes.length) return [];
  const client = new pg.Client({ connectionString: (await openDatabase()).url });
  await client.connect();
  try {
    const { rowCount } = await client.query("SELECT WHERE to_regclass($1) IS NOT NULL", [sqlTable]);
    if (!rowCount) return [];
    await client.query("BEGIN");
    // Probes speak of the last revision's columns, which this database may not have reached yet.
    const pending = await pendingMigrations(client);
    for (const name of pending.some((other) => other.startsWith(CUSTOM_PREFIX)) ? pending : []) {
      await client.query(await readFile(join(migrationsFolder(), name, "migration.sql"), "utf8"));
    }
    return await ask(client, probes);
  } finally {
    // Which rolls back.
    await client.end();
  }
}
