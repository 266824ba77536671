import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { env, SetupError } from "../env";
import { log } from "../log";
import { singleton } from "../singleton";
import { PrismaClient } from "./generated/client";
import { statementName } from "./prepared";

export function databaseUrl(): string {
  const url = env().DATABASE_URL;
  if (!url) throw new SetupError("No database is running. Start Tungsten with `tungsten start`, or set DATABASE_URL.");
  return url;
}

/** Connections as the database's owner, who sees every workspace. */
export const pool = singleton(
  "pool",
  () => {
    const created = new pg.Pool({
      connectionString: databaseUrl(),
      max: env().DATABASE_POOL_SIZE,
      connectionTimeoutMillis: 30_000,
      idleTimeoutMillis: 60_000,
      // Prisma sends instants without an offset; JIT compilation costs short queries more than it saves.
      options: "-c TimeZone=UTC -c jit=off",
    });
    created.on("error", (error) => log().warn({ reason: error.message }, "An idle database connection was lost"));
    return created;
  },
  (created) => created.end(),
);

/** Prisma outside row-level security: only for the named paths in lib/platform that cross workspaces. */
export const unscoped = singleton(
  "prisma",
  () => new PrismaClient({ adapter: new PrismaPg(pool(), { statementNameGenerator: statementName }) }),
);
