import { migrate } from "@/lib/platform/db/migrate";
import { closeSingletons } from "@/lib/platform/singleton";
import { openDatabase } from "../database/open";
import { onExit } from "./exit";
import { checkSettings } from "./settings";

/** What every command that uses the database begins with. Returns the migrations that it applied. */
export async function openInstance(): Promise<string[]> {
  checkSettings();
  const { url } = await openDatabase();
  onExit(closeSingletons);
  return migrate(url);
}
