import { migrate } from "@/lib/platform/db/migrate";
import { closeSingletons } from "@/lib/platform/singleton";
import { openDatabase } from "../database/open";
import { onExit } from "./exit";
import { recallUrls } from "./last-urls";
import { checkSettings } from "./settings";

/** What every command that uses the database begins with. Returns its URL, and migrates nothing. */
export async function connectInstance(): Promise<string> {
  checkSettings();
  const { url } = await openDatabase();
  onExit(closeSingletons);
  return url;
}

/** The same, and brings the database up to date. Returns the migrations that it applied. */
export async function openInstance(): Promise<string[]> {
  return migrate(await connectInstance());
}

/** The same, for a command that prints links to a server that runs, or will run, elsewhere. */
export async function visitInstance(): Promise<void> {
  await openInstance();
  await recallUrls();
}
