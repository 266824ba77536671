import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { BLANK, type Page, toPage } from "@/lib/core/paging";
import { isBlank } from "@/lib/modules/collections/schema";
import type { Context } from "@/lib/platform/context";
import { dayRange, fromText, momentRange } from "@/lib/platform/listing/values";
import { MAX_PER_PAGE } from "../capabilities";
import type { Resource, ResourceField, ResourceQuery, Row } from "../resources/resource";

/** Well inside the time that a transaction may take. */
const MAX_COMPARING_SECONDS = 60;

type Test = (value: unknown) => boolean;

/** For an instant, a day or a range of days. A value that is a bare date counts as the start of its day. */
function momentTest(text: string, timeZone: string): Test | undefined {
  const timeOf = (value: unknown): number => +(dayRange(String(value), timeZone)?.gte ?? new Date(value as string));
  const range = momentRange(text, timeZone);
  if (!range) return undefined;
  const [from, to] = [+(range.gte ?? -Infinity), +(range.lt ?? Infinity)];
  const isWithin = (time: number): boolean => time >= from && time < to;
  return (value) => !isBlank(value) && isWithin(timeOf(value));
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

/** By cursor where the list has one, which spares it a count and an offset for each page. */
async function* everyPage(context: Context, { read }: Resource, query: ResourceQuery): AsyncGenerator<Row[]> {
  let cursor: string | undefined;
  for (let page = 1, more = true; more; page++) {
    const { data, meta } = await read.list(context, {
      ...query,
      page,
      per_page: MAX_PER_PAGE,
      paging: "cursor",
      cursor,
    });
    yield data;
    cursor = meta.next_cursor ?? undefined;
    more = meta.next_cursor !== null && data.length === MAX_PER_PAGE && page < (meta.last_page ?? Infinity);
  }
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

  const start = (query.page - 1) * query.per_page;
  const deadline = Date.now() + MAX_COMPARING_SECONDS * 1000;
  // By id, since a row that is added meanwhile pushes another on to the next page.
  const matched = new Set<string>();
  const wanted: Row[] = [];
  for await (const rows of everyPage(context, resource, { ...query, filter: Object.fromEntries(filter) })) {
    if (Date.now() > deadline) {
      throw invalidField(compared[0].name, msg("connect.errors.slow_filter", { seconds: MAX_COMPARING_SECONDS }));
    }
    for (const row of rows) {
      if (matched.has(row.id) || !compared.every(({ name, tests }) => tests.some((test) => test(row[name])))) continue;
      if (matched.size >= start && wanted.length < query.per_page) wanted.push(row);
      matched.add(row.id);
    }
  }
  return toPage(wanted, matched.size, query);
}
