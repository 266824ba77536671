import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { type Condition, everyRecord, matchingAll } from "./conditions";
import type { Order } from "./order";
import { entriesAt, keysAt, type Path, type Source } from "./paths";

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

/** What a record sorts by, ahead of its id. */
function sortKey(query: Query, id: Prisma.Sql): Prisma.Sql | null {
  const { by } = query.order;
  if (typeof by === "object") return sql`(SELECT key FROM (${keysAt(query, by, id)}) entry LIMIT 1)`;
  return by === "created_at" ? null : sql`(SELECT ${Prisma.raw(by)} FROM records WHERE records.id = ${id})`;
}

/** Collects every match and sorts them: best when they are few. */
async function gather({ db }: Context, query: Query, { skip, take }: Window): Promise<Found> {
  const { order } = query;
  const key = sortKey(query, sql`matched.id`);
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

/** Walks the sorted field's index and tests each record: best when matches are many. Blanks come last. */
async function walk(
  context: Context,
  query: Query,
  path: Path,
  { skip, take }: Window,
  total: number,
): Promise<string[]> {
  const valued = sql`SELECT id FROM (${entriesAt(query, path)}) sorted WHERE ${passing(query, sql`sorted.id`)}`;
  const way = direction(query.order);
  const ids = await idsOf(context, sql`${valued} ORDER BY key ${way}, id ${way}`, { skip, take });
  if (ids.length === take || skip + ids.length >= total) return ids;

  const blanksSkipped = ids.length || !skip ? 0 : skip - (await count(context, valued));
  const id = sql`records.id`;
  const blanks = sql`${everyRecord(query)} AND ${passing(query, id)} AND NOT EXISTS (${keysAt(query, path, id)}) ORDER BY id ${way}`;
  return ids.concat(await idsOf(context, blanks, { skip: blanksSkipped, take: take && take - ids.length }));
}

/** The ids in a window of the matches, and how many match in all. */
export async function findIds(context: Context, query: Query, window: Window): Promise<Found> {
  const { conditions, order } = query;
  const { by } = order;
  const searched = conditions.some(({ probe }) => !probe);
  if (searched || (conditions.length && typeof by === "string" && by !== "created_at"))
    return gather(context, query, window);

  const total = await countMatches(context, query, conditions);
  if (window.skip >= total) return { ids: [], total };
  if (typeof by === "string") {
    const way = direction(order);
    const rows =
      by === "created_at"
        ? sql`SELECT id FROM (${matchingAll(query, conditions)}) matched ORDER BY id ${way}`
        : sql`${everyRecord(query)} ORDER BY ${Prisma.raw(by)} ${way}, id ${way}`;
    return { ids: await idsOf(context, rows, window), total };
  }
  const expectedSteps = ((window.skip + (window.take ?? total)) * sizeOf(query)) / total;
  if (conditions.length && expectedSteps >= total) return gather(context, query, window);
  return { ids: await walk(context, query, by, window, total), total };
}
