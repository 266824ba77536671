import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { indexName } from "../storage/keys";
import { type Condition, everyRecord, matchingAll } from "./conditions";
import type { Order } from "./order";
import { keysAt, type Path, type Source } from "./paths";

export interface Query extends Source {
  conditions: Condition[];
  order: Order;
}

/** A null `take` is all the rest. */
interface Window {
  skip: number;
  take: number | null;
}

export interface Found {
  ids: string[];
  total: number;
}

const { sql } = Prisma;

function direction({ descending }: Order): Prisma.Sql {
  return descending ? sql`DESC` : sql`ASC`;
}

function sizeOf({ collection, trashed }: Source): number {
  return trashed ? collection.trash_count : collection.record_count;
}

async function count({ db }: Context, rows: Prisma.Sql): Promise<number> {
  const [row] = await db.$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total FROM (${rows}) counted`;
  return row?.total ?? 0;
}

export function countMatches(context: Context, source: Source, conditions: Condition[]): Promise<number> {
  return conditions.length ? count(context, matchingAll(source, conditions)) : Promise.resolve(sizeOf(source));
}

async function idsOf({ db }: Context, rows: Prisma.Sql, { skip, take }: Window): Promise<string[]> {
  const [row] = await db.$queryRaw<{ ids: string[] }[]>`SELECT ARRAY(${rows} LIMIT ${take} OFFSET ${skip}) AS ids`;
  return row?.ids ?? [];
}

/** Collects every match and sorts them: best when they are few. */
async function gather({ db }: Context, query: Query, { skip, take }: Window): Promise<Found> {
  const { order } = query;
  const key =
    typeof order.by === "object"
      ? sql`(SELECT key FROM (${keysAt(query, order.by, sql`matched.id`)}) entry LIMIT 1)`
      : order.by === "created_at"
        ? null
        : sql`(SELECT ${Prisma.raw(order.by)} FROM records WHERE records.id = matched.id)`;
  const byKey = key ? sql`${key} ${direction(order)} NULLS LAST,` : Prisma.empty;
  const [row] = await db.$queryRaw<Found[]>`
    WITH matched AS MATERIALIZED (${matchingAll(query, query.conditions)})
    SELECT (SELECT count(*)::int FROM matched) AS total,
           ARRAY(SELECT id FROM matched ORDER BY ${byKey} id ${direction(order)} LIMIT ${take} OFFSET ${skip}) AS ids`;
  return row ?? { ids: [], total: 0 };
}

function passing({ conditions }: Query, id: Prisma.Sql): Prisma.Sql {
  return Prisma.join([sql`true`, ...conditions.flatMap(({ probe }) => probe?.(id) ?? [])], " AND ");
}

function oldestFirst(query: Query, also = sql`true`): Prisma.Sql {
  return sql`${everyRecord(query)} AND ${passing(query, sql`records.id`)} AND ${also} ORDER BY id ${direction(query.order)}`;
}

/** Walks the sorted field's index and tests each record: best when matches are many. Blanks come last. */
async function walk(
  context: Context,
  query: Query,
  path: Path,
  { skip, take }: Window,
  total: number,
): Promise<string[]> {
  const valued = sql`
    SELECT record_id FROM record_values sorted
    WHERE field_id = ${indexName(path.field, query.trashed)} AND ${passing(query, sql`sorted.record_id`)}`;
  const way = direction(query.order);
  const ids = await idsOf(context, sql`${valued} ORDER BY key ${way}, record_id ${way}`, { skip, take });
  if (ids.length === take || skip + ids.length >= total) return ids;

  const blanksSkipped = ids.length || !skip ? 0 : skip - (await count(context, valued));
  const blanks = oldestFirst(query, sql`NOT EXISTS (${keysAt(query, path, sql`records.id`)})`);
  return ids.concat(await idsOf(context, blanks, { skip: blanksSkipped, take: take && take - ids.length }));
}

/** The ids in a window of the matches, and how many match in all. */
export async function findIds(context: Context, query: Query, window: Window): Promise<Found> {
  const { conditions, order } = query;
  const indexed = typeof order.by === "object" ? !order.by.via : order.by === "created_at";
  if (!indexed || conditions.some(({ probe }) => !probe)) return gather(context, query, window);

  const total = await countMatches(context, query, conditions);
  if (window.skip >= total) return { ids: [], total };
  if (order.by === "created_at" && conditions.length) {
    const rows = sql`SELECT id FROM (${matchingAll(query, conditions)}) matched ORDER BY id ${direction(order)}`;
    return { ids: await idsOf(context, rows, window), total };
  }
  if (typeof order.by !== "object") return { ids: await idsOf(context, oldestFirst(query), window), total };

  const expectedSteps = ((window.skip + (window.take ?? total)) * sizeOf(query)) / total;
  if (conditions.length && expectedSteps >= total) return gather(context, query, window);
  return { ids: await walk(context, query, order.by, window, total), total };
}
