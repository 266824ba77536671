import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CUSTOM_PREFIX } from "@/lib/platform/db/migrate";
import type { Draft } from "../../kit/draft";

/** Numbered apart from Tungsten's own, and sorted after them. Returns its name. */
export function writeMigration(draft: Draft, subject: string, statements: string[]): string | null {
  if (!statements.length) return null;
  const own = readdirSync(join(draft.root, "prisma/migrations")).filter((name) => name.startsWith(CUSTOM_PREFIX));
  const last = Math.max(0, ...own.map((name) => parseInt(name.slice(CUSTOM_PREFIX.length)) || 0));
  const name = `${CUSTOM_PREFIX}${String(last + 1).padStart(4, "0")}_${subject}`;
  draft.write(`prisma/migrations/${name}/migration.sql`, `${statements.join("\n\n")}\n`);
  return name;
}
