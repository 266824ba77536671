import { lstatSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { pendingMigrations } from "@/lib/platform/db/migrate";
import { env } from "@/lib/platform/env";
import { openDatabase } from "../database/open";
import { findPrograms } from "../database/programs";
import type { Finding } from "./checks";

const OVERDUE_JOBS = `SELECT count(*)::int AS overdue FROM jobs
  WHERE failed_at IS NULL AND run_at < now() - interval '1 minute'
    AND NOT EXISTS (SELECT FROM jobs WHERE failed_at IS NULL AND leased_until > now())`;

async function inspect(client: pg.Client, where: string): Promise<Finding> {
  const warn = (message: string): Finding => ({ status: "warning", message });
  const pending = await pendingMigrations(client);
  if (pending.length)
    return warn(`Migrations are pending (${pending.length}). Run \`tungsten migrate\`, or start Tungsten.`);
  const { rows } = await client.query<{ version: string; durable: boolean; overdue: number }>(
    `SELECT split_part(current_setting('server_version'), ' ', 1) AS version, (${OVERDUE_JOBS}) AS overdue,
            current_setting('fsync') = 'on' AND current_setting('synchronous_commit') <> 'off' AS durable`,
  );
  const { version, durable, overdue } = rows[0] ?? {};
  if (overdue) return warn(`Jobs are waiting (${overdue}) and none is running. Start \`tungsten worker\`.`);
  if (!durable) return warn("A power cut could lose commits. Turn on fsync and synchronous_commit.");
  return { status: "ok", message: `PostgreSQL ${version}, ${where}, is up to date.` };
}

/** Looks without creating or migrating anything. */
export async function database(): Promise<Finding> {
  if (!env().DATABASE_URL && !lstatSync(join(env().DATA_DIR, "postgres"), { throwIfNoEntry: false })) {
    await findPrograms();
    return { status: "ok", message: "The embedded PostgreSQL is installed. The first start creates its database." };
  }
  const { url, embedded } = await openDatabase();
  const client = new pg.Client(url);
  await client.connect();
  const where = embedded ? `embedded in ${embedded.elsewhere ?? env().DATA_DIR}` : "at DATABASE_URL";
  return inspect(client, where).finally(() => client.end());
}
