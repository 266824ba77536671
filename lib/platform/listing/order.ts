import { z } from "zod";
import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { type Page, toUncountedPage } from "@/lib/core/paging";
import type { Db } from "../db";
import { delegateOf, type Direction, type ListDeclaration, type Model, type Row } from "./declaration";
import { fromText, toText } from "./values";

export interface Order {
  /** As the query gave it. */
  name: string;
  descending: boolean;
  /** The columns that place a row, the last being its id; absent when the order is not by a plain column. */
  columns?: string[];
  orderBy(reversed?: boolean): object[];
}

export interface Window {
  where: object;
  orderBy: object[];
  skip: number;
  take: number;
}

export function resolveOrder({ sorts = {}, defaultSort = "" }: ListDeclaration<Model>, given?: string): Order {
  const name = given || defaultSort;
  const key = name.replace(/^-/, "");
  const descending = name.startsWith("-");
  const sort = !key ? "id" : Object.hasOwn(sorts, key) ? sorts[key] : undefined;
  if (!sort)
    throw invalidField("sort", msg("views.errors.unknown_sort", { key, known: Object.keys(sorts).join(", ") }));
  const columns = typeof sort === "function" ? undefined : [...new Set([sort, "id"])];
  function orderBy(reversed = false): object[] {
    const direction: Direction = descending === reversed ? "asc" : "desc";
    // The id breaks ties, or a row could appear on two pages.
    return typeof sort === "function"
      ? [sort(direction), { id: direction }]
      : (columns ?? []).map((column) => ({ [column]: direction }));
  }
  return { name, descending, columns, orderBy };
}

const cursorSchema = z.object({
  sort: z.string(),
  page: z.int().min(1).max(1_000_000),
  /** The place of the row that this page follows, or with `back` precedes. */
  at: z.array(z.string()).optional(),
  back: z.boolean().optional(),
});
type Cursor = z.infer<typeof cursorSchema>;

function badCursor(): Error {
  return invalidField("cursor", msg("views.errors.bad_cursor"));
}

function readCursor(text: string | undefined, order: Order): Cursor {
  if (!text) return { sort: order.name, page: 1 };
  try {
    const cursor = cursorSchema.parse(JSON.parse(Buffer.from(text, "base64url").toString()));
    if (cursor.sort === order.name) return cursor;
  } catch {
    throw badCursor();
  }
  throw badCursor();
}

function beyond(db: Db, model: Model, order: Order, { at = [], back = false }: Cursor): object {
  const operator = order.descending === back ? "gt" : "lt";
  const place = (order.columns ?? []).map((column, index): [string, unknown] => {
    const text = at[index];
    const value =
      text === undefined ? text : fromText(delegateOf(db, model).fields[column]?.typeName ?? "String", text);
    if (value === undefined) throw badCursor();
    return [column, value];
  });
  if (!place.length) throw badCursor();
  const tiers = place.map(([column, value], index) => ({
    ...Object.fromEntries(place.slice(0, index)),
    [column]: { [operator]: value },
  }));
  // The bound says nothing new, but an index can start from it and cannot from an OR.
  const bound = place.slice(0, 1).map(([column, value]) => ({ [column]: { [`${operator}e`]: value } }));
  return { AND: bound, OR: tiers };
}

/** A page found by its neighbour's place, so that rows added or deleted meanwhile do not shift it. */
export async function cursorPage<T>(
  db: Db,
  model: Model,
  query: { where: object; order: Order; per_page: number; cursor?: string },
  find: (window: Window) => Promise<T[]>,
): Promise<Page<T>> {
  const { where, order, per_page } = query;
  const cursor = readCursor(query.cursor, order);
  const { page, at } = cursor;
  const back = Boolean(at && cursor.back);
  const rows = await find({
    where: at ? { AND: [where, beyond(db, model, order, cursor)] } : where,
    orderBy: order.orderBy(back),
    skip: at ? 0 : (page - 1) * per_page,
    take: per_page + 1,
  });
  const { data, meta } = toUncountedPage(rows, { page, per_page });
  if (back) data.reverse();

  function link(row: T | undefined, step: 1 | -1): string {
    const place = order.columns?.map((column) => (row as Row | undefined)?.[column]);
    const known = place?.every((value) => value != null && toText(value).length < 300);
    const next: Cursor = {
      sort: order.name,
      page: Math.max(1, page + step),
      at: known ? place?.map(toText) : undefined,
      back: step < 0,
    };
    return Buffer.from(JSON.stringify(next)).toString("base64url");
  }
  const has_more = back || Boolean(meta.has_more);
  const hasEarlier = back ? meta.has_more : page > 1;
  const links = {
    next_cursor: has_more ? link(data.at(-1), 1) : null,
    previous_cursor: hasEarlier ? link(data[0], -1) : null,
  };
  return { data, meta: { ...meta, has_more, ...links } };
}
