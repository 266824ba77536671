import { migrate } from "@/lib/platform/db/migrate";
import { closeSingletons } from "@/lib/platform/singleton";
import { onExit } from "../process/exit";
import { openDatabase } from "./open";

/** For commands that use the database: brings its schema up to date, and closes their connections at exit. */
export async function openMigratedDatabase(): Promise<string[]> {
  const { url } = await openDatabase();
  onExit(closeSingletons);
  return migrate(url);
}
