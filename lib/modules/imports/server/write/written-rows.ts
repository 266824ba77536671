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
    SELECT record_id, "row", created FROM import_rows WHERE import_id = ${importId} AND record_id = ANY (${recordIds}::text[])`;
  return new Map(rows.map(({ record_id, ...writer }) => [record_id, writer]));
}

export async function rememberWriters(
  { db }: Context,
  { importId, match, columns }: BoundPlan,
  rows: Row[],
): Promise<void> {
  // Without either, no row can be another's duplicate.
  if (!match && !columns.some(({ field }) => field.unique)) return;
  const written = rows.filter(isAlive);
  await db.$executeRaw`
    INSERT INTO import_rows (import_id, record_id, "row", created)
    SELECT ${importId}, * FROM unnest(
      ${written.map(({ recordId }) => recordId)}::text[],
      ${written.map(({ number }) => number)}::int[],
      ${written.map(({ outcome }) => outcome === "created")}::boolean[])`;
}
