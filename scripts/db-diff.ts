// Prints the SQL that would take the migrations to prisma/schema: the draft of the next migration.
import { execFileSync } from "node:child_process";
import { startThrowawayDatabase } from "@/bin/database/throwaway";
import { migrate } from "@/lib/platform/db/migrate";

const DIFF = ["prisma", "migrate", "diff", "--from-config-datasource", "--to-schema", "prisma/schema", "--script"];

// Indexes and constraints that exist only in migrations have names ending in `_sql`.
const DROP_OF_SQL_ONLY = /^(ALTER TABLE "\w+" DROP CONSTRAINT|DROP INDEX) "\w+_sql";\s*/gm;

/** Adds what Prisma cannot say: byte order for ids, which compares fastest, and row-level security. */
function complete(sql: string): string {
  const tenantTables = [...sql.matchAll(/CREATE TABLE "(\w+)" \([^;]*"workspace_id"[^;]*;/g)];
  const statements = sql
    .replace(/^--.*\n/gm, "")
    .replace(DROP_OF_SQL_ONLY, "")
    .replace(/("(?:\w+_)?id" TEXT)(?!\[)/g, '$1 COLLATE "C"');
  return [statements.trim(), ...tenantTables.map(([, table]) => `CALL protect_tenant_table('${table}');`)].join("\n");
}

const database = await startThrowawayDatabase();
try {
  await migrate(database.url);
  const env = { ...process.env, DATABASE_URL: database.url, CHECKPOINT_DISABLE: "1" };
  console.log(complete(execFileSync("npx", DIFF, { env, encoding: "utf8", stdio: "pipe" })));
} finally {
  await database.stop();
}
