import pg from "pg";
import { env, SetupError } from "@/lib/platform/env";
import { onExit } from "../process/exit";

const STARTED = "hashtext('tungsten.started')";

/** Refuses a second `start` on one embedded database. The lock is the server's, so a `kill -9` leaves none behind. */
export async function claimSoleInstance(connectionString: string): Promise<void> {
  const { APP_URL, DATA_DIR } = env();
  const client = new pg.Client({ connectionString, application_name: APP_URL, lock_timeout: 2000 });
  client.on("error", () => undefined);
  await client.connect();
  onExit(() => client.end());
  await client.query(`SELECT pg_advisory_lock(${STARTED})`).catch(async () => {
    const { rows } = await client.query<{ url: string }>(
      `SELECT application_name AS url FROM pg_locks JOIN pg_stat_activity USING (pid)
       WHERE locktype = 'advisory' AND objid = ${STARTED}::oid`,
    );
    const where = rows[0] ? ` at ${rows[0].url}` : "";
    throw new SetupError(`Tungsten is already running on ${DATA_DIR}${where}. Stop it, or set another DATA_DIR.`);
  });
}
