import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";

const SQL_STATES: Record<string, string> = { P2002: "23505", P2003: "23503" };

interface DatabaseError {
  code?: string;
  meta?: { driverAdapterError?: { cause?: { originalCode?: string } } };
}

/** PostgreSQL's error code, whether it came through Prisma, a raw query or pg. */
export function sqlState(error: unknown): string | undefined {
  const { code, meta } = (error ?? {}) as DatabaseError;
  return meta?.driverAdapterError?.cause?.originalCode ?? (code && (SQL_STATES[code] ?? code));
}

export function isUniqueViolation(error: unknown): boolean {
  return sqlState(error) === "23505";
}

/** A refusal for a constraint that an operation did not word itself, which mostly means that it lost a race. */
export function explainDatabaseError(error: unknown): unknown {
  if (isUniqueViolation(error)) return new AppError("conflict", msg("core.errors.duplicate"));
  const state = sqlState(error);
  if (state === "23503" || state === "23001") return new AppError("conflict", msg("core.errors.in_use"));
  if (state === "P2025") return new AppError("not_found", msg("core.errors.not_found"));
  return error;
}
