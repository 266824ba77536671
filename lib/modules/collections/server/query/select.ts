import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { ListScope, Selection } from "@/lib/core/paging";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { type Condition, conditionsFor } from "./conditions";
import { findIds, type Query } from "./find-ids";
import { orderFor } from "./order";
import type { Source } from "./paths";

/** The most records that one request changes, so that it ends well inside a transaction's time limit. */
export const MAX_BULK_RECORDS = 50_000;

export async function queryFor(context: Context, source: Source, scope: ListScope): Promise<Query> {
  const conditions = await conditionsFor(context, source, scope);
  return { ...source, conditions, order: await orderFor(context, source.collection, scope.sort) };
}

export function amongIds({ collection, trashed = false }: Source, ids: string[]): Condition {
  return {
    set: Prisma.sql`SELECT id FROM records WHERE id = ANY(${ids}::text[])
      AND collection_id || '' = ${collection.id} AND (deleted_at IS NOT NULL) = ${trashed}`,
  };
}

/** Ticked ids keep their order unless `sort` is given. Those that are not in the source are left out. */
export async function selectIds(
  context: Context,
  source: Source,
  selection: Selection,
  sort?: string,
): Promise<string[]> {
  const all = { skip: 0, take: null };
  if ("ids" in selection) {
    const order = await orderFor(context, source.collection, sort);
    const { ids } = await findIds(context, { ...source, conditions: [amongIds(source, selection.ids)], order }, all);
    const existing = new Set(ids);
    return sort ? ids : [...new Set(selection.ids)].filter((id) => existing.has(id));
  }
  const query = await queryFor(context, source, { ...selection.matching, sort: sort ?? selection.matching.sort });
  const except = new Set(selection.except);
  return (await findIds(context, query, all)).ids.filter((id) => !except.has(id));
}

export async function selectForBulk(context: Context, source: Source, selection: Selection): Promise<string[]> {
  const ids = await selectIds(context, source, selection);
  if (ids.length > MAX_BULK_RECORDS)
    throw new AppError("too_large", msg("collections.errors.too_many_selected", { max: MAX_BULK_RECORDS }));
  return ids;
}
