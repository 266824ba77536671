import type { Field } from "@/lib/modules/collections/schema";
import {
  lookupRecords,
  mayReveal,
  type StoredCollection,
  syncRecords,
  type SyncResult,
} from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import type { SourceLink } from "@/lib/platform/db";

export type Link = Pick<SourceLink, "remote_id" | "source_id" | "nested" | "record_id" | "archived">;

export interface RemoteRow {
  remote_id: string;
  /** The record that it is, if that is known. */
  id?: string;
  /** By field id. */
  values: Record<string, unknown>;
}

/** Every source's links to a collection for these ids, with those of whole rows ahead of those of nested objects. */
export async function findLinks(
  { db }: Context,
  collectionId: string,
  remoteIds: string[],
): Promise<Map<string, Link[]>> {
  // `OFFSET 0` keeps each a look-up by key, whatever the statistics of a table that has just been filled.
  const rows = await db.$queryRaw<Link[]>`
    SELECT link.* FROM json_array_elements_text(${JSON.stringify([...new Set(remoteIds)])}::json) AS wanted (id), LATERAL (
      SELECT remote_id, source_id, nested, record_id, archived FROM source_links
      WHERE collection_id = ${collectionId} AND remote_id = wanted.id COLLATE "C" OFFSET 0) link
    ORDER BY nested`;
  const links = new Map<string, Link[]>();
  for (const link of rows) links.set(link.remote_id, [...(links.get(link.remote_id) ?? []), link]);
  return links;
}

/** Those of the records that are already some source's row, or with `orNested` an object inside one. */
export async function linkedAmong({ db }: Context, recordIds: string[], orNested: boolean): Promise<Set<string>> {
  if (!recordIds.length) return new Set();
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM json_array_elements_text(${JSON.stringify(recordIds)}::json) AS wanted (id) WHERE EXISTS (
      SELECT FROM source_links WHERE record_id = wanted.id COLLATE "C" AND (${orNested} OR NOT nested) OFFSET 0)`;
  return new Set(rows.map(({ id }) => id));
}

/** Gives a row without a record the one that was there before any source, and that holds its value in one of `keys`. */
export async function adoptRecords(
  context: Context,
  collection: StoredCollection,
  keys: Field[],
  rows: RemoteRow[],
): Promise<void> {
  if (!collection.record_count) return;
  const taken = new Set(rows.map(({ id }) => id));
  for (const field of keys.filter((each) => mayReveal(context.actor, each, collection.privacy_settings))) {
    const strangers = rows.filter(({ id, values }) => !id && values[field.id] != null);
    if (!strangers.length) continue;
    const values = strangers.map((row) => row.values[field.id]);
    const holders = await lookupRecords(context, collection.id, field.id, values);
    const linked = await linkedAmong(context, holders.flat(), true);
    for (const [index, row] of strangers.entries()) {
      const [holder, ...others] = holders[index] ?? [];
      if (!holder || others.length || linked.has(holder) || taken.has(holder)) continue;
      row.id = holder;
      taken.add(holder);
    }
  }
}

/** Writes rows and links each to its record. `links` are those known already; one that stands is not written again. */
export async function writeLinked(
  context: Context,
  owner: Pick<SourceLink, "source_id" | "collection_id" | "nested">,
  rows: RemoteRow[],
  links: Map<string, Link[]>,
): Promise<SyncResult[]> {
  if (!rows.length) return [];
  const { source_id, collection_id, nested } = owner;
  const results = await syncRecords(context, collection_id, rows);
  const changed = rows.flatMap(({ remote_id, id }, index) => {
    const record_id = results[index]?.id ?? id;
    const link = links.get(remote_id)?.find((each) => each.source_id === source_id && each.nested === nested);
    return record_id && (link?.record_id !== record_id || link.archived) ? { remote_id, record_id } : [];
  });
  if (changed.length) {
    await context.db.$executeRaw`
      INSERT INTO source_links (source_id, collection_id, nested, remote_id, record_id)
      SELECT ${source_id}, ${collection_id}, ${nested}, remote_id, record_id
      FROM json_to_recordset(${JSON.stringify(changed)}::json) AS given (remote_id text, record_id text)
      ON CONFLICT (collection_id, remote_id, source_id, nested) DO UPDATE SET record_id = excluded.record_id, archived = false`;
  }
  return results;
}
