import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import type { Field } from "../../schema";
import { indexName, keysOf, type StoredValues } from "./keys";

export interface Indexable {
  id: string;
  values: StoredValues;
  deleted_at?: Date | null;
}

/** Prisma and the driver each copy a list item by item, which was a third of an import's time in this process. */
function listed(texts: string[]): Prisma.Sql {
  return Prisma.sql`jsonb_array_elements_text(${JSON.stringify(texts)}::jsonb)`;
}

export async function indexValues({ db, workspace }: Context, fields: Field[], records: Indexable[]): Promise<void> {
  const [names, keys, ids]: [string[], string[], string[]] = [[], [], []];
  for (const { id, values, deleted_at } of records) {
    for (const field of fields) {
      const value = values[field.id];
      if (value === undefined) continue;
      for (const key of keysOf(field, value, workspace)) {
        names.push(indexName(field, Boolean(deleted_at)));
        keys.push(key);
        ids.push(id);
      }
    }
  }
  if (!ids.length) return;
  await db.$executeRaw`
    INSERT INTO record_values (workspace_id, field_id, key, record_id)
    SELECT ${workspace.id}, * FROM ROWS FROM (${listed(names)}, ${listed(keys)}, ${listed(ids)})`;
}

/** Replaces what is indexed for these fields of these records. */
export async function reindexValues(context: Context, fields: Field[], records: Indexable[]): Promise<void> {
  if (!fields.length || !records.length) return;
  await context.db.$executeRaw`
    DELETE FROM record_values WHERE record_id = ANY(${records.map(({ id }) => id)}::text[])
    AND ltrim(field_id, '~') = ANY(${fields.map(({ id }) => id)}::text[])`;
  await indexValues(context, fields, records);
}

/** The records outside the trash that hold each key, oldest first; at most `most` of them. */
export async function findHolders(
  { db }: Context,
  field: Field,
  keys: string[],
  most: number,
): Promise<Map<string, string[]>> {
  const holders = new Map<string, string[]>();
  if (!keys.length) return holders;
  const rows = await db.$queryRaw<{ key: string; record_id: string }[]>`
    SELECT wanted.key, held.record_id FROM unnest(${[...new Set(keys)]}::text[]) AS wanted (key), LATERAL (
      SELECT record_id FROM record_values WHERE field_id = ${field.id} AND key = wanted.key
      ORDER BY record_id LIMIT ${most}) held`;
  for (const { key, record_id } of rows) holders.set(key, [...(holders.get(key) ?? []), record_id]);
  return holders;
}
