import { can } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import { findSource, type SourceColumns } from "./open-source";

export interface Holder {
  /** Empty when the row is gone, or this person may not read it. */
  label: string;
  path: string | null;
  /** False only when it is known to be gone. */
  present: boolean;
}

/** A search by name goes no further than this many rows of a source. */
const MAX_MATCHES = 5000;

/** Names are read afresh and never copied, so that a rename, an erasure or a new privacy rule reaches them at once. */
export async function readHolders(
  context: Context,
  rows: (SourceColumns & { row_id: string })[],
): Promise<(rowId: string) => Holder> {
  const holders = new Map<string, Holder>();
  const sourceKey = ({ source, collection_id }: SourceColumns): string => collection_id ?? source;
  for (const [key, columns] of new Map(rows.map((row) => [sourceKey(row), row]))) {
    const ids = [...new Set(rows.filter((row) => sourceKey(row) === key).map(({ row_id }) => row_id))];
    const adapter = (await findSource(context, columns))?.adapter;
    if (adapter && !can(context.actor, adapter.permission)) {
      for (const id of ids) holders.set(id, { label: "", path: null, present: true });
      continue;
    }
    for (const { id, label } of (await adapter?.read(context, ids, [], false)) ?? []) {
      holders.set(id, { label, path: adapter?.pathOf?.(id) ?? null, present: true });
    }
  }
  return (rowId) => holders.get(rowId) ?? { label: "", path: null, present: false };
}

/** The ids of the rows that match a search, in every source that cards have been printed from. */
export async function searchHolders(context: Context, search: string): Promise<string[]> {
  const ids: string[] = [];
  for (const columns of await context.db.cardBatch.groupBy({ by: ["source", "collection_id"] })) {
    const adapter = (await findSource(context, columns))?.adapter;
    if (!adapter?.issuesCards || !can(context.actor, adapter.permission)) continue;
    ids.push(
      ...(await adapter.select(context, { matching: { search, filter: {} }, except: [] })).slice(0, MAX_MATCHES),
    );
  }
  return ids;
}
