import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { BLANK, type ListScope } from "@/lib/core/paging";
import { can } from "@/lib/core/permissions";
import type { Context } from "../context";
import { escapeLike } from "../db";
import { delegateOf, type Filter, type ListDeclaration, type Model } from "./declaration";
import { dayRange, fromText } from "./values";

type AnyList = ListDeclaration<Model>;

export function containing(text: string): object {
  return { contains: escapeLike(text), mode: "insensitive" };
}

/** The filter of that key. One that the actor may not use answers as if there were none. */
export async function findFilter(context: Context, list: AnyList, key: string): Promise<Filter<Model>> {
  const { actor } = context;
  const declared = list.filters ?? {};
  const all = Object.hasOwn(declared, key) ? declared : { ...(await list.moreFilters?.(context)), ...declared };
  const usable = new Map(
    Object.entries(all).filter(
      ([, { roles, permission }]) => (roles?.includes(actor.role) ?? true) && (!permission || can(actor, permission)),
    ),
  );
  const filter = usable.get(key);
  if (!filter) throw invalidField(`filter.${key}`, msg("views.errors.unknown_filter", { key }));
  return filter;
}

/** The rows that one value of a filter keeps. */
export async function valueCondition(
  context: Context,
  { model }: AnyList,
  [key, filter]: [string, Filter<Model>],
  text: string,
): Promise<object> {
  if ("where" in filter) return filter.where(text, context);
  const { column } = filter;
  const { typeName = "String" } = delegateOf(context.db, model).fields[column] ?? {};
  if (text === BLANK && filter.blank) return { [column]: null };
  const value = typeName === "DateTime" ? dayRange(text, context.workspace.time_zone) : fromText(typeName, text);
  if (value === undefined) {
    throw invalidField(`filter.${key}`, msg("views.errors.bad_value", { key, value: text, type: typeName }));
  }
  return { [column]: value };
}

async function searchCondition(context: Context, { search }: AnyList, text: string): Promise<object> {
  if (typeof search === "function") return search(text, context);
  if (!search) return {};
  return { AND: text.split(/\s+/).map((word) => ({ OR: search.map((column) => ({ [column]: containing(word) })) })) };
}

/** Each filter is its own `AND` term, so that choosing more values of one never loosens another. */
export async function scopeCondition(
  context: Context,
  list: AnyList,
  { search, filter }: Pick<ListScope, "search" | "filter">,
  base: object = {},
): Promise<{ AND: object[] }> {
  const terms = [base];
  if (search) terms.push(await searchCondition(context, list, search));
  for (const [key, given] of Object.entries(filter)) {
    const values = given.filter(Boolean);
    if (!values.length) continue;
    const found = await findFilter(context, list, key);
    const alternatives: object[] = [];
    for (const value of values) alternatives.push(await valueCondition(context, list, [key, found], value));
    // Prisma drops an empty condition from an OR, although it matches every row.
    if (alternatives.every((condition) => Object.keys(condition).length)) terms.push({ OR: alternatives });
  }
  return { AND: terms };
}
