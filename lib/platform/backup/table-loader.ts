import { once } from "node:events";
import { finished } from "node:stream/promises";
import type pg from "pg";
import { from as copyFrom, type CopyStreamQuery } from "pg-copy-streams";
import { listTables, quoted } from "../db/catalogue";
import { sqlState } from "../db/errors";
import type { Manifest } from "./format";

const DEADLOCK = "40P01";

export interface TableLoader {
  /** A table's pieces must come together and in order. */
  write(table: string, rows: Buffer): Promise<void>;
  /** Returns how many rows were loaded. The caller commits. */
  finish(): Promise<number>;
}

/** A running server reads tables in an order of its own, and PostgreSQL may settle that against us. */
async function beginLocking(client: pg.Client, tables: string): Promise<void> {
  await client.query("BEGIN");
  await client.query(`LOCK TABLE ${tables}`).catch(async (error: unknown) => {
    if (sqlState(error) !== DEADLOCK) throw error;
    await client.query("ROLLBACK");
    return beginLocking(client, tables);
  });
}

/**
 * Opens a transaction that replaces every table's rows. Triggers are off and foreign keys are checked at the end,
 * by means that a table's owner has, since the usual switch needs a superuser.
 */
export async function beginLoading(
  client: pg.Client,
  manifest: Manifest,
  onceLocked: () => Promise<void>,
): Promise<TableLoader> {
  const tables = (await listTables(client)).map(({ name }) => quoted(name));
  const run = (statements: string[]): Promise<unknown> => client.query(statements.join(";"));
  await beginLocking(client, tables.join(", "));
  await onceLocked();
  const { rows: keys } = await client.query<{ owner: string; name: string; definition: string }>(
    `SELECT conrelid::regclass::text AS owner, quote_ident(conname) AS name, pg_get_constraintdef(oid) AS definition
     FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace ORDER BY oid`,
  );
  await run([
    ...keys.map(({ owner, name }) => `ALTER TABLE ${owner} DROP CONSTRAINT ${name}`),
    ...tables.map((table) => `ALTER TABLE ${table} DISABLE TRIGGER USER`),
    `TRUNCATE ${tables.join(", ")}`,
  ]);

  let open: { table: string; copy: CopyStreamQuery; done: Promise<void> } | undefined;
  let loaded = 0;

  async function close(): Promise<void> {
    open?.copy.end();
    await open?.done;
    loaded += open?.copy.rowCount ?? 0;
  }

  return {
    async write(table, rows) {
      if (open?.table !== table) {
        await close();
        const columns = manifest.tables.find(({ name }) => name === table)?.columns ?? [];
        const copy = client.query(copyFrom(`COPY ${quoted(table)} (${columns.map(quoted).join(", ")}) FROM STDIN`));
        open = { table, copy, done: finished(copy) };
        // It is awaited at the next write, and must not count as unhandled until then.
        open.done.catch(() => undefined);
      }
      if (!open.copy.write(rows)) await Promise.race([once(open.copy, "drain"), open.done]);
    },
    async finish() {
      await close();
      for (const { name, value } of manifest.sequences)
        await client.query("SELECT setval($1, $2)", [quoted(name), value]);
      await run([
        ...tables.map((table) => `ALTER TABLE ${table} ENABLE TRIGGER USER`),
        `ANALYZE ${tables.join(", ")}`,
        ...keys.map(({ owner, name, definition }) => `ALTER TABLE ${owner} ADD CONSTRAINT ${name} ${definition}`),
      ]);
      return loaded;
    },
  };
}
