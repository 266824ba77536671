import pg from "pg";
import { pendingMigrations } from "@/lib/platform/db/migrate";
import { countSecrets, describeUnreadable } from "@/lib/platform/directory/stored-secrets";
import { env } from "@/lib/platform/env";
import { closeSingletons } from "@/lib/platform/singleton";
import { onExit } from "../process/exit";
import type { Finding } from "./checks";

/** The database's check has opened it if it could, and has already said why not. */
async function isDatabaseReady(): Promise<boolean> {
  const connectionString = env().DATABASE_URL;
  if (!connectionString) return false;
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 3000 });
  try {
    await client.connect();
  } catch {
    return false;
  }
  return !(await pendingMigrations(client).finally(() => client.end())).length;
}

export async function secrets(): Promise<Finding> {
  if (!(await isDatabaseReady())) return { status: "ok", message: "Not checked until the database is ready." };
  onExit(closeSingletons);
  const census = await countSecrets();
  const unreadable = describeUnreadable(census);
  if (unreadable) return { status: "problem", message: unreadable };
  if (census.earlier) {
    const message = `Some are under an earlier key (${census.earlier}). Run \`tungsten secrets reencrypt\`.`;
    return { status: "warning", message };
  }
  return { status: "ok", message: `All are under the current key (${census.current}).` };
}
