import { createHash } from "node:crypto";
import { Prisma } from "./generated/client";

const MARK = "/* prepared */";

/**
 * Starts a raw query that most requests make, so that each connection parses it once. Only for one whose text
 * is fixed and whose best plan does not depend on its values: PostgreSQL may keep the plan.
 */
export const PREPARED = Prisma.raw(MARK);

/** An empty name is PostgreSQL's for a statement that is not kept. */
export function statementName({ sql }: { sql: string }): string {
  return sql.startsWith(MARK) ? createHash("sha256").update(sql).digest("base64url") : "";
}
