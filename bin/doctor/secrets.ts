import { lstatSync } from "node:fs";
import { join } from "node:path";
import { pool } from "@/lib/platform/db/client";
import { pendingMigrations } from "@/lib/platform/db/migrate";
import { countSecrets, describeUnreadable } from "@/lib/platform/directory/stored-secrets";
import { env } from "@/lib/platform/env";
import { closeSingletons } from "@/lib/platform/singleton";
import { onExit } from "../process/exit";
import type { Finding } from "./checks";

/** Runs after the database's check, which has opened the database if there is one. */
export async function secrets(): Promise<Finding> {
  if (!env().DATABASE_URL) {
    const exists = lstatSync(join(env().DATA_DIR, "postgres"), { throwIfNoEntry: false });
    return { status: "ok", message: exists ? "Not checked, for want of a database." : "None is stored yet." };
  }
  onExit(closeSingletons);
  const client = await pool().connect();
  const pending = await pendingMigrations(client).finally(() => client.release());
  if (pending.length) return { status: "ok", message: "Not checked while migrations are pending." };
  const census = await countSecrets();
  const unreadable = describeUnreadable(census);
  if (unreadable) return { status: "problem", message: unreadable };
  if (census.earlier) {
    const message = `Some are under an earlier key (${census.earlier}). Run \`tungsten secrets reencrypt\`.`;
    return { status: "warning", message };
  }
  return { status: "ok", message: `All are under the current key (${census.current}).` };
}
