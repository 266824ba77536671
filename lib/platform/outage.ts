import { sqlState } from "./db/errors";

/** The disk or the bucket failed, through no fault of the request or the job. */
export class StorageError extends Error {
  override readonly name = "StorageError";
}

/** The operator suspended the workspace while this job ran. */
export class SuspensionError extends Error {
  override readonly name = "SuspensionError";
}

export type Outage = "storage" | "database" | "suspension";

/** PostgreSQL's codes for a lost connection, a shutdown and exhausted resources, and Prisma's for the same. */
const DATABASE_AWAY = /^(08|53|57P0|P100[128]|P1017|P2024|P2037)/;
const CONNECTION_LOST =
  /Connection terminated|encountered a connection error|timeout exceeded when trying to connect|Unable to start a transaction/;
const SOCKET_FAILED = /^E(CONNREFUSED|CONNRESET|PIPE)$/;

/** What holds the work up, if that is all that the error means. Waiting is the cure. */
export function outageOf(error: unknown): Outage | null {
  if (!(error instanceof Error)) return null;
  if (error.name === "StorageError") return "storage";
  if (error.name === "SuspensionError") return "suspension";
  const state = String(sqlState(error) ?? "");
  if (DATABASE_AWAY.test(state) || CONNECTION_LOST.test(error.message)) return "database";
  // Other systems' sockets fail in the same way.
  const fromDriver = error.name.startsWith("PrismaClient") || /[\\/]pg(-pool)?[\\/]/.test(error.stack ?? "");
  return fromDriver && SOCKET_FAILED.test(state) ? "database" : null;
}
