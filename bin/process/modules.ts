import { modules } from "@/lib/modules/registry";
import { openMigratedDatabase } from "../database/migrate";
import { checkSettings } from "./settings";

export function checkAllSettings(): void {
  checkSettings();
  for (const module of modules) module.settings?.();
}

/** What every command that runs operations begins with. */
export async function openInstance(): Promise<void> {
  checkAllSettings();
  await openMigratedDatabase();
}
