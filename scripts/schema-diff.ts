import { execFileSync } from "node:child_process";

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

/** The SQL that would take a migrated database to prisma/schema. Empty when they agree. */
export function schemaDiff(url: string): string {
  const env = { ...process.env, DATABASE_URL: url, CHECKPOINT_DISABLE: "1" };
  return complete(execFileSync("npx", DIFF, { env, encoding: "utf8", stdio: "pipe" }));
}
