import pg from "pg";
import { env, SetupError } from "@/lib/platform/env";
import { isSupervised, onExit } from "../process/exit";
import { say } from "../say";
import { type EmbeddedDatabase, joinEmbeddedDatabase } from "./embedded";

async function checkConnection(connectionString: string): Promise<void> {
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  try {
    await client.connect();
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new SetupError(`The database in DATABASE_URL cannot be reached: ${message || code}.`);
  }
  await client.end();
}

/** Makes the database ready for this process until it exits: the one in DATABASE_URL, or else the embedded one. */
export async function openDatabase(): Promise<{ url: string; embedded?: EmbeddedDatabase }> {
  const external = env().DATABASE_URL;
  if (external) {
    await checkConnection(external);
    return { url: external };
  }
  const joining = joinEmbeddedDatabase();
  // Before it is awaited, so that Ctrl-C at this very moment leaves no server behind.
  onExit(async () => (await joining.catch(() => null))?.release(), { seconds: 60 });
  const embedded = await joining;
  if (embedded.elsewhere && !isSupervised) {
    say(`The postgres user cannot enter DATA_DIR, so the database is kept in ${embedded.elsewhere}.`);
  }
  env().DATABASE_URL = embedded.url;
  return { url: embedded.url, embedded };
}
