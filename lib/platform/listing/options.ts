import { newId } from "@/lib/core/ids";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { msg, translate } from "@/lib/core/messages";
import { BLANK, type FilterOption, MAX_OPTIONS, type OptionsQuery } from "@/lib/core/paging";
import type { Context } from "../context";
import { cachedOptions } from "./cache";
import { containing, findFilter, scopeCondition, valueCondition } from "./conditions";
import { type ColumnFilter, delegateOf, type ListDeclaration, type Model } from "./declaration";
import { dayOf, dayRange, fromText, toText } from "./values";

const DEFAULT_MAX = 100;
/** Each day costs a query, and a range covers the rest. */
const MAX_DAYS = 31;

/** Two lists of one model may give a filter's key different meanings. */
const cacheNames = new WeakMap<object, string>();

interface Request {
  context: Context;
  list: ListDeclaration<Model>;
  /** The rows that the scope and the other filters leave. */
  where: object;
  text: string;
  max: number;
}

function typeOf({ context, list }: Request, column: string): string {
  return delegateOf(context.db, list.model).fields[column]?.typeName ?? "String";
}

/** The latest days that have a row, found by stepping back from each to the one before. */
async function latestDays({ context, list, where, max }: Request, column: string): Promise<string[]> {
  const timeZone = context.workspace.time_zone;
  const days: string[] = [];
  let before: Date | undefined = new Date("9999-12-31");
  while (before && days.length < Math.min(max, MAX_DAYS)) {
    const [row] = await delegateOf(context.db, list.model).findMany({
      where: { AND: [where, { [column]: { lt: before } }] },
      orderBy: { [column]: "desc" },
      select: { [column]: true },
      take: 1,
    });
    if (!row) break;
    const day = dayOf(row[column] as Date, timeZone);
    days.push(day);
    before = dayRange(day, timeZone)?.gte;
  }
  return days;
}

/** The column's commonest values with their counts, narrowed by the typed text where the database can do it. */
async function commonValues(request: Request, filter: ColumnFilter<Model>): Promise<Map<string, number>> {
  const { context, list, where, text, max } = request;
  const { column, related, label } = filter;
  let typed: object = {};
  if (text && related) {
    const named = { where: { [related.label]: containing(text) }, select: { id: true }, take: 5000 };
    const rows = await delegateOf(context.db, related.model).findMany(named);
    typed = { [column]: { in: rows.map((row) => row.id) } };
  } else if (text && !label && typeOf(request, column) === "String") {
    typed = { [column]: containing(text) };
  }
  const groups = await delegateOf(context.db, list.model).groupBy({
    by: [column],
    where: { AND: [where, typed] },
    _count: { _all: true },
    orderBy: [{ _count: { [column]: "desc" } }, { [column]: "asc" }],
    take: text ? MAX_OPTIONS : max,
  });
  const filled = groups.filter((group) => group[column] !== null && group[column] !== "");
  return new Map(filled.map((group) => [toText(group[column]), group._count._all]));
}

async function labeller(
  request: Request,
  filter: ColumnFilter<Model>,
  values: string[],
): Promise<(value: string) => string> {
  const { context } = request;
  const { locale } = context.actor;
  const { column, related } = filter;
  const type = typeOf(request, column);
  const names = new Map<string, string>();
  if (related) {
    const ids = values.map((value) => fromText(type, value)).filter((id) => id !== undefined);
    const select = { id: true, [related.label]: true };
    for (const row of await delegateOf(context.db, related.model).findMany({ where: { id: { in: ids } }, select })) {
      names.set(toText(row.id), localise(row[related.label] as LocalisedText, locale));
    }
  }
  const days = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
  return (value) => {
    if (value === BLANK) return translate(msg("views.filter.blank"), locale);
    const given = filter.label?.(value, context) ?? names.get(value);
    if (given) return given;
    if (related) return translate(msg("views.filter.gone"), locale);
    if (type === "Boolean")
      return translate(msg(fromText(type, value) ? "views.filter.yes" : "views.filter.no"), locale);
    if (type !== "DateTime") return value;
    return value.replace(/\d{4}-\d\d-\d\d/g, (day) => days.format(new Date(day))).replace("..", " – ");
  };
}

/** A filter's options and counts. The values already chosen are always among them, so that they can be named. */
export async function listOptions(
  context: Context,
  list: ListDeclaration<Model>,
  query: OptionsQuery,
  base?: object,
): Promise<FilterOption[]> {
  const { field, q: text = "" } = query;
  const filter = await findFilter(context, list, field);
  const { [field]: given = [], ...others } = query.filter;
  const chosen = given.filter(Boolean);
  const where = await scopeCondition(context, list, { search: query.search, filter: others }, base);
  const max = Math.min(query.limit ?? MAX_OPTIONS, filter.max ?? DEFAULT_MAX);
  const request = { context, list, where, text, max };

  async function count(value: string): Promise<number> {
    const condition = await valueCondition(context, list, [field, filter], value);
    return delegateOf(context.db, list.model).count({ where: { AND: [where, condition] } });
  }

  async function load(): Promise<FilterOption[]> {
    let counts = new Map<string, number>();
    let offered: string[];
    let labelOf: (value: string) => string;
    if ("where" in filter) {
      const labels = new Map((await filter.options(context, text)).map(({ value, label }) => [value, label]));
      offered = [...labels.keys()];
      labelOf = (value) => labels.get(value) ?? value;
    } else {
      const byDay = typeOf(request, filter.column) === "DateTime";
      if (!byDay) counts = await commonValues(request, filter);
      offered = byDay ? await latestDays(request, filter.column) : [...counts.keys()];
      if (filter.blank) offered.push(BLANK);
      // Counting a chosen value also checks it, before it is put into words.
      for (const value of chosen) counts.set(value, counts.get(value) ?? (await count(value)));
      labelOf = await labeller(request, filter, [...offered, ...chosen]);
    }

    const options: FilterOption[] = [];
    for (const value of new Set([...offered, ...chosen])) {
      const label = labelOf(value);
      const wanted = chosen.includes(value);
      if (!wanted && (options.length >= max || !label.toLowerCase().includes(text.toLowerCase()))) continue;
      const rows = counts.get(value) ?? (await count(value));
      if (rows || wanted) options.push({ value, label, count: rows });
    }
    return options;
  }

  if (list.cache === false) return load();
  if (!cacheNames.has(list)) cacheNames.set(list, newId("list"));
  return cachedOptions(context, [cacheNames.get(list), base, query], load);
}
