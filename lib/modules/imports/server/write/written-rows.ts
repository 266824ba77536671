import type { Context } from "@/lib/platform/context";
import type { BoundPlan } from "./bind-plan";
import { isAlive, type Row } from "./row";

export interface Writer {
  row: number;
  created: boolean;
}

/** Which of this import's earlier batches wrote each of the records. */
export async function writersOf(
  { db }: Context,
  { importId }: BoundPlan,
  recordIds: string[],
): Promise<Map<string, Writer>> {
  if (!recordIds.length) return new Map();
  const rows = await db.$queryRaw<(Writer & { record_id: string })[]>`
    SELECT record_id, "row", false AS created FROM import_rows
    WHERE import_id = ${importId} AND record_id = ANY (${recordIds}::text[])
    UNION ALL
    SELECT wanted.id, batch."row", true FROM unnest(${recordIds}::text[]) AS wanted (id), LATERAL (
      SELECT (rows -> wanted.id)::int AS "row" FROM import_creations
      WHERE import_id = ${importId} AND first_id <= wanted.id ORDER BY first_id DESC LIMIT 1) batch
    WHERE batch."row" IS NOT NULL`;
  return new Map(rows.map(({ record_id, ...writer }) => [record_id, writer]));
}

export async function rememberWriters(
  { db }: Context,
  { importId, match, columns }: BoundPlan,
  rows: Row[],
): Promise<void> {
  // Without either, no row can be another's duplicate.
  if (!match && !columns.some(({ field }) => field.unique)) return;
  const created = rows.filter((row) => isAlive(row) && row.outcome === "created");
  const matched = rows.filter((row) => isAlive(row) && row.outcome !== "created");
  const numbersOf = (some: Row[]): string =>
    JSON.stringify(Object.fromEntries(some.map((row) => [row.recordId, row.number])));
  if (created[0]) {
    await db.$executeRaw`
      INSERT INTO import_creations (import_id, first_id, rows) VALUES (${importId}, ${created[0].recordId}, ${numbersOf(created)}::jsonb)`;
  }
  if (matched.length) {
    await db.$executeRaw`
      INSERT INTO import_rows (import_id, record_id, "row") SELECT ${importId}, key, value::int FROM jsonb_each(${numbersOf(matched)}::jsonb)`;
  }
}
