import type { Context } from "@/lib/platform/context";
import { PREPARED, Prisma } from "@/lib/platform/db";
import { carryValues } from "../blueprint/carry-values";
import type { StoredCollection } from "./collections";
import type { StoredValues } from "./keys";

export interface StoredRecord {
  id: string;
  values: StoredValues;
  version: number;
  creator_id: string;
  creator_name: string;
  created_at: Date;
  updated_at: Date;
  deleted_at: Date | null;
}

export const CHUNK_SIZE = 2000;

export function* inChunks<T>(items: T[], size = CHUNK_SIZE): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** The condition that the partial index of a collection's records, or of its trash, answers. */
export function inScope({ id }: Pick<StoredCollection, "id">, trashed = false): Prisma.Sql {
  return trashed
    ? Prisma.sql`collection_id = ${id} AND deleted_at IS NOT NULL`
    : Prisma.sql`collection_id = ${id} AND deleted_at IS NULL`;
}

/** Real values, in the order of `ids`, the trash included. Only `present` may hand them to a person. */
export async function fetchRecords(
  context: Context,
  collection: StoredCollection,
  ids: string[],
): Promise<StoredRecord[]> {
  if (!ids.length) return [];
  const { conversion, fields } = collection;
  // Read with the rows, since the job may have moved its cursor since the collection was loaded.
  const unconverted = conversion
    ? Prisma.sql`id > (SELECT conversion ->> 'cursor' FROM collections WHERE id = ${collection.id})`
    : Prisma.sql`false`;
  // The concatenation keeps the planner on the primary key, however stale its statistics are.
  const rows = await context.db.$queryRaw<(StoredRecord & { unconverted: boolean | null })[]>`${PREPARED}
    SELECT id, "values", version, creator_id, creator_name, created_at, updated_at, deleted_at, ${unconverted} AS unconverted
    FROM records WHERE id = ANY(${ids}::text[]) AND collection_id || '' = ${collection.id}`;
  if (conversion) {
    const carry = carryValues(conversion.previous, fields, context.workspace);
    for (const row of rows) if (row.unconverted) row.values = carry(row.values).values;
  }
  const byId = new Map(rows.map((row) => [row.id, row]));
  return [...new Set(ids)].flatMap((id) => byId.get(id) ?? []);
}

export type ScannedRecord = Pick<StoredRecord, "id" | "values" | "deleted_at"> & { search: string };

/** The next records after an id, as they are stored, the trash included. */
export function scanRecords({ db }: Context, collection: StoredCollection, after: string): Promise<ScannedRecord[]> {
  const part = (trashed: boolean) => Prisma.sql`(
    SELECT id, "values", search, deleted_at FROM records
    WHERE ${inScope(collection, trashed)} AND id > ${after} ORDER BY id LIMIT ${CHUNK_SIZE})`;
  return db.$queryRaw`${part(false)} UNION ALL ${part(true)} ORDER BY id LIMIT ${CHUNK_SIZE}`;
}
