import { invalidField } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { BLANK, type ListScope } from "@/lib/core/paging";
import type { Context } from "@/lib/platform/context";
import { escapeLike, Prisma } from "@/lib/platform/db";
import { dayRange } from "@/lib/platform/listing/values";
import { checkValue, type Field, fieldTypes, isPrivate, withoutRules } from "../../schema";
import { mayReveal } from "../privacy/access";
import { assertSettled, nameOf } from "../storage/collections";
import { fold, indexName, keyOf } from "../storage/keys";
import { inScope } from "../storage/records";
import { entriesAt, keysAt, type Path, resolvePath, type Source } from "./paths";
import { isRecordTime, recordsAtTimes } from "./time-condition";

/** One thing that records must satisfy. */
export interface Condition {
  /** Selects the `id` of each record that does, once. */
  set: Prisma.Sql;
  /** Tests one record, where that is cheap. */
  probe?(recordId: Prisma.Sql): Prisma.Sql;
}

const { sql } = Prisma;
const MAX_DIRECT_KEYS = 3;

export function everyRecord({ collection, trashed }: Source): Prisma.Sql {
  return sql`SELECT id FROM records WHERE ${inScope(collection, trashed)}`;
}

export function matchingAll(source: Source, conditions: Condition[]): Prisma.Sql {
  return conditions.length
    ? Prisma.join(
        conditions.map(({ set }) => sql`(${set})`),
        " INTERSECT ",
      )
    : everyRecord(source);
}

function between(from: string | undefined, to: string | undefined, end = sql`<=`): Prisma.Sql {
  return sql`(${from === undefined ? sql`true` : sql`key >= ${from}`} AND ${to === undefined ? sql`true` : sql`key ${end} ${to}`})`;
}

/** The key that a filter's value stands for, or a test for a range of them. */
function readFilterValue(context: Context, field: Field, text: string, input: string): string | Prisma.Sql {
  const { workspace, actor } = context;
  const { comparison } = fieldTypes[field.type];
  if (!comparison)
    throw invalidField(input, msg("collections.errors.not_filterable", { field: nameOf(context, field) }));
  if (comparison === "text") {
    const chosen = field.options?.length
      ? checkValue({ ...withoutRules(field), type: "select" }, text, workspace)
      : null;
    return keyOf(field, (chosen?.ok && chosen.value) || text.trim(), workspace);
  }
  if (field.type === "relation") return text;

  const toKey = (part: string): string | undefined => {
    const checked = checkValue(withoutRules(field), part, workspace);
    if (checked.ok) return checked.value === null ? undefined : keyOf(field, checked.value, workspace);
    const problem = translate(checked.problem, actor.locale);
    throw invalidField(input, msg("core.errors.invalid_field", { field: input, problem }));
  };
  const days = field.type === "datetime" ? dayRange(text, workspace.time_zone) : undefined;
  if (days) return between(days.gte?.toISOString(), days.lt?.toISOString(), sql`<`);
  const split = text.indexOf("..");
  return split < 0 ? (toKey(text) ?? "") : between(toKey(text.slice(0, split)), toKey(text.slice(split + 2)));
}

/** Values of one filter are alternatives. */
export function filterCondition(
  context: Context,
  source: Source,
  path: Path,
  values: string[],
  input: string,
): Condition {
  const read = values
    .filter((value) => value !== BLANK)
    .map((value) => readFilterValue(context, path.field, value, input));
  const keys = read.filter((each) => typeof each === "string");
  const equal = keys.length === 1 ? sql`key = ${keys[0]}` : sql`key = ANY(${keys}::text[])`;
  const ranges = read.filter((each) => typeof each !== "string");
  const test = sql`(${Prisma.join(keys.length || !ranges.length ? [equal, ...ranges] : ranges, " OR ")})`;
  const holders = (what?: Prisma.Sql) => sql`SELECT id FROM (${entriesAt(source, path, what)}) held`;
  const has = (id: Prisma.Sql, what = sql`true`) =>
    sql`EXISTS (SELECT FROM (${keysAt(source, path, id)}) entry WHERE ${what} OFFSET 0)`;

  if (values.includes(BLANK)) {
    return {
      set: sql`(${everyRecord(source)} EXCEPT ${holders()}) UNION ${holders(test)}`,
      probe: (id) => sql`(${has(id, test)} OR NOT ${has(id)})`,
    };
  }
  const set = path.field.type === "multi_select" ? sql`${holders(test)} GROUP BY id` : holders(test);
  // A known key is found in the primary key alone, without a visit to the table.
  const direct = !path.via && !ranges.length && keys.length <= MAX_DIRECT_KEYS;
  return {
    set,
    probe: (id) => (direct ? sql`EXISTS (${holders(test)} WHERE held.id = ${id} OFFSET 0)` : has(id, test)),
  };
}

export function containing(text: string): string {
  return `%${escapeLike(fold(text))}%`;
}

/** Every word must appear somewhere in the record; or the whole text in a private field that the actor may reveal. */
export function searchCondition(
  context: Context,
  { collection, trashed = false }: Source,
  text: string,
  most: number | null = null,
): Condition {
  assertSettled(context, collection);
  const patterns = [...new Set(text.split(/\s+/))].map(containing);
  const open = sql`SELECT id COLLATE "C" AS id FROM search_records(${collection.id}, ${patterns}::text[], ${trashed}, ${most}::int) id`;
  const revealable = collection.fields
    .filter((field) => isPrivate(field) && fieldTypes[field.type].comparison === "text")
    .filter((field) => mayReveal(context.actor, field, collection.privacy_settings))
    .map((field) => indexName(field, trashed));
  if (!revealable.length) return { set: open };
  return {
    set: sql`${open} UNION SELECT record_id FROM record_values WHERE field_id = ANY(${revealable}::text[]) AND key LIKE ${containing(text)}`,
  };
}

/** Each filter is a condition of its own, so that choosing more values of one never loosens another. */
export async function conditionsFor(
  context: Context,
  source: Source,
  { search, filter }: Pick<ListScope, "search" | "filter">,
): Promise<Condition[]> {
  const conditions = search ? [searchCondition(context, source, search)] : [];
  for (const [name, given] of Object.entries(filter)) {
    const values = given.filter((value) => value.trim());
    if (!values.length) continue;
    if (isRecordTime(source, name)) {
      conditions.push({ set: recordsAtTimes(context, source, name, values) });
      continue;
    }
    const path = await resolvePath(context, source.collection, name, `filter.${name}`);
    conditions.push(filterCondition(context, source, path, values, `filter.${name}`));
  }
  return conditions;
}
