import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { BLANK, type Page, toPage } from "@/lib/core/paging";
import { isBlank } from "@/lib/modules/collections/schema";
import type { Context } from "@/lib/platform/context";
import { dayRange, fromText } from "@/lib/platform/listing/values";
import { MAX_PER_PAGE } from "../capabilities";
import type { Resource, ResourceField, ResourceQuery, Row } from "../resources/resource";

export const MAX_COMPARED_ROWS = 5000;

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/i;

type Test = (value: unknown) => boolean;

/** For an instant, a day or a range of days. A value that is a bare date counts as the start of its day. */
function momentTest(text: string, timeZone: string): Test | undefined {
  const timeOf = (value: unknown): number => +(dayRange(String(value), timeZone)?.gte ?? new Date(value as string));
  const days = dayRange(text, timeZone);
  const [from, to] = days ? [+(days.gte ?? -Infinity), +(days.lt ?? Infinity)] : [timeOf(text), timeOf(text) + 1];
  if (!days && (!INSTANT.test(text) || Number.isNaN(from))) return undefined;
  return (value) => !isBlank(value) && timeOf(value) >= from && timeOf(value) < to;
}

function testFor({ name, type, dated, translatable }: ResourceField, text: string, timeZone: string): Test {
  const refuse = (kind: string): never => {
    throw invalidField(name, msg("views.errors.bad_value", { key: name, value: text, type: kind }));
  };
  if (text === BLANK) return isBlank;
  if (dated || type === "date" || type === "datetime") return momentTest(text, timeZone) ?? refuse("DateTime");
  const kind = type === "boolean" ? "Boolean" : type === "integer" || type === "number" ? "Float" : "String";
  const wanted = fromText(kind, text) ?? refuse(kind);
  return (value) =>
    translatable && typeof value === "object" && value ? Object.values(value).includes(wanted) : value === wanted;
}

/** Lists a resource under every filter. Those that its own list lacks are applied here, to the rows that it leaves. */
export async function listRows(context: Context, resource: Resource, query: ResourceQuery): Promise<Page<Row>> {
  const filter = new Map(Object.entries(query.filter));
  const compared = resource.fields.flatMap((field) => {
    const texts = filter.get(field.name);
    // Only a collection's list finds the blanks of every field.
    if (!texts || (field.filterable && (resource.records || !texts.includes(BLANK)))) return [];
    filter.delete(field.name);
    return { name: field.name, tests: texts.map((text) => testFor(field, text, context.workspace.time_zone)) };
  });
  if (!compared[0]) return resource.read.list(context, query);

  const wider = { ...query, filter: Object.fromEntries(filter), per_page: MAX_PER_PAGE };
  // By id, since a row that is added meanwhile pushes another on to the next page.
  const matches = new Map<string, Row>();
  for (let page = 1, more = true; more; page++) {
    const { data, meta } = await resource.read.list(context, { ...wider, page });
    if ((meta.total ?? (page - 1) * MAX_PER_PAGE + data.length) > MAX_COMPARED_ROWS) {
      throw invalidField(compared[0].name, msg("connect.errors.too_many_to_compare", { max: MAX_COMPARED_ROWS }));
    }
    for (const row of data) {
      if (compared.every(({ name, tests }) => tests.some((test) => test(row[name])))) matches.set(row.id, row);
    }
    more = data.length === MAX_PER_PAGE && page < (meta.last_page ?? Infinity);
  }
  const start = (query.page - 1) * query.per_page;
  return toPage([...matches.values()].slice(start, start + query.per_page), matches.size, query);
}
