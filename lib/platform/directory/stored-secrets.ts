import { setTimeout as sleep } from "node:timers/promises";
import { pool } from "../db/client";
import { SECRET_COLUMNS, type SecretColumn } from "../secret-columns";
import { encrypt, unseal } from "../secrets";

export interface SecretCensus {
  /** Encrypted with the current key. */
  current: number;
  /** Encrypted with an earlier key that this process still has. */
  earlier: number;
  /** By `table.column`. */
  unreadable: Record<string, number>;
}

/** No shorter than a nonce and a tag. */
const SEALED = /\bv1\.[\w-]{38,}/g;
const BATCH = 500;
const MAX_PASSES = 10;
/** Longer than any operation's transaction may last. */
const PATIENCE_MS = 150_000;

interface Cell {
  id: string;
  value: string;
}

async function* cellsOf({ table, column, key = "id" }: SecretColumn): AsyncGenerator<Cell> {
  for (let after: string | undefined = ""; after !== undefined;) {
    const { rows }: { rows: Cell[] } = await pool().query<Cell>(
      `SELECT "${key}" AS id, "${column}"::text AS value FROM "${table}"
       WHERE "${key}" > $1 AND "${column}" IS NOT NULL ORDER BY "${key}" LIMIT ${BATCH}`,
      [after],
    );
    yield* rows;
    after = rows[BATCH - 1]?.id;
  }
}

/** Counts every workspace's stored secrets by the key that opens them. */
export async function countSecrets(): Promise<SecretCensus> {
  const census: SecretCensus = { current: 0, earlier: 0, unreadable: {} };
  for (const place of SECRET_COLUMNS) {
    const name = `${place.table}.${place.column}`;
    for await (const { value } of cellsOf(place)) {
      for (const opened of (value.match(SEALED) ?? []).map(unseal)) {
        if (opened) census[opened.current ? "current" : "earlier"]++;
        else census.unreadable[name] = (census.unreadable[name] ?? 0) + 1;
      }
    }
  }
  return census;
}

/** A row that was changed since it was read is left for the next pass, so nobody's new secret is overwritten. */
async function reencryptColumn(place: SecretColumn): Promise<{ changed: number; missed: number }> {
  const { table, column, key = "id" } = place;
  const outcome = { changed: 0, missed: 0 };
  for await (const { id, value } of cellsOf(place)) {
    let count = 0;
    const fresh = value.replace(SEALED, (stored) => {
      const opened = unseal(stored);
      if (!opened || opened.current) return stored;
      count++;
      return encrypt(opened.text);
    });
    if (!count) continue;
    const { rowCount } = await pool().query(
      `UPDATE "${table}" SET "${column}" = $1 WHERE "${key}" = $2 AND "${column}"::text = $3`,
      [fresh, id, value],
    );
    outcome[rowCount ? "changed" : "missed"] += count;
  }
  return outcome;
}

/** A transaction that began before now may yet commit something that it encrypted with the key before. */
async function outlastOpenTransactions(): Promise<void> {
  const { rows } = await pool().query<{ now: string }>("SELECT now()::text");
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
    const { rowCount } = await pool().query(
      `SELECT FROM pg_stat_activity
       WHERE datname = current_database() AND backend_type = 'client backend' AND xact_start < $1::timestamptz`,
      [rows[0]?.now],
    );
    if (!rowCount) return;
  }
}

/** Encrypts every stored secret with the current key, a row at a time, until a pass finds none. Returns how many. */
export async function reencryptSecrets(): Promise<number> {
  let total = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    await outlastOpenTransactions();
    let found = 0;
    for (const place of SECRET_COLUMNS) {
      const { changed, missed } = await reencryptColumn(place);
      total += changed;
      found += changed + missed;
    }
    if (!found) break;
  }
  return total;
}

/** Says where the secrets that no key opens are, and what to do. Null when there are none. */
export function describeUnreadable({ unreadable }: SecretCensus): string | null {
  const places = Object.entries(unreadable).map(([name, count]) => `${count} in ${name}`);
  if (!places.length) return null;
  return `No key opens some stored secrets (${places.join(", ")}). Use the server's DATA_DIR and APP_SECRET, or put the key that they were encrypted with in ENCRYPTION_KEY_FALLBACKS.`;
}
