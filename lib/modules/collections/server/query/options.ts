import { AppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { BLANK, type FilterOption, MAX_OPTIONS } from "@/lib/core/paging";
import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { checkValue, type Field, fieldTypes, type FieldValue, formatValue, withoutRules } from "../../schema";
import { seesPlainly } from "../privacy/access";
import { relationTitles } from "../privacy/present";
import { formattingFor, loadCollection, nameOf } from "../storage/collections";
import { fold, indexName, keyOf } from "../storage/keys";
import { fetchRecords } from "../storage/records";
import { type Condition, containing, filterCondition, matchingAll, searchCondition } from "./conditions";
import { countMatches } from "./find-ids";
import { keysAt, type Path, resolvePath, type Source } from "./paths";

export interface OptionsRequest {
  field: string;
  /** What the other filters and the search leave. */
  conditions: Condition[];
  /** Values that are listed even with a count of 0, so that their chips have labels. */
  chosen?: string[];
  q?: string;
  limit?: number;
  /** Whether to offer "has no value". */
  blank?: boolean;
}

interface Group {
  key: string;
  count: number;
  record_id: string;
}

const { sql } = Prisma;
/** Labels that the database does not hold are searched and sorted among this many options. */
const MAX_LABELLED = 5000;

function isSearchedByKey(field: Field): boolean {
  return fieldTypes[field.type].comparison === "text" && !field.options?.length;
}

async function findGroups(
  context: Context,
  source: Source,
  path: Path,
  { conditions, q, limit = MAX_OPTIONS }: OptionsRequest,
): Promise<Group[]> {
  const { field } = path;
  const entries =
    conditions.length || path.via
      ? sql`SELECT entry.* FROM (${matchingAll(source, conditions)}) matched, LATERAL (${keysAt(source, path, sql`matched.id`)}) entry`
      : sql`SELECT key, record_id FROM record_values WHERE field_id = ${indexName(field, source.trashed)}`;
  const grouped =
    field.type === "datetime"
      ? sql`to_char(key::timestamptz AT TIME ZONE ${context.workspace.time_zone}, 'YYYY-MM-DD')`
      : sql`key`;
  let wanted = q && isSearchedByKey(field) ? sql`key LIKE ${containing(q)}` : sql`true`;
  if (q && field.type === "relation") {
    const { set } = searchCondition(context, { collection: await loadCollection(context, field.collection ?? "") }, q);
    wanted = sql`key = ANY(ARRAY(SELECT id FROM (${set}) found LIMIT ${MAX_OPTIONS}))`;
  }
  const most = field.type === "relation" || (q && !isSearchedByKey(field)) ? MAX_LABELLED : limit;
  return context.db.$queryRaw`
    SELECT ${grouped} AS key, count(*)::int AS count, min(record_id) AS record_id
    FROM (${entries}) entries WHERE ${wanted} GROUP BY 1 ORDER BY 1 LIMIT ${most}`;
}

/** The field as its options hold it: one choice of a multiple choice, and the day of a date and time. */
function optionField(field: Field): Field {
  return withoutRules({
    ...field,
    type: field.type === "multi_select" ? "select" : field.type === "datetime" ? "date" : field.type,
  });
}

async function describeGroups(context: Context, { field, owner }: Path, groups: Group[]): Promise<FilterOption[]> {
  if (field.type === "relation") {
    const titles = await relationTitles(
      context,
      field,
      groups.map(({ key }) => key),
    );
    const options = groups
      .map(({ key, count }) => ({ value: key, label: titles.get(key) ?? "", count }))
      .filter(({ label }) => label);
    return options.sort((a, b) => a.label.localeCompare(b.label, context.actor.locale));
  }
  const single = optionField(field);
  // A key has lost its case, so the spelling comes from the oldest record that holds it.
  const samples = new Map(
    (
      await fetchRecords(
        context,
        owner,
        groups.map((group) => group.record_id),
      )
    ).map(({ id, values }) => [id, values[field.id]]),
  );
  return groups.map(({ key, count, record_id }) => {
    const held = samples.get(record_id) as FieldValue;
    const value =
      field.type === "datetime"
        ? key
        : Array.isArray(held)
          ? held.find((each) => keyOf(single, each as string, context.workspace) === key)
          : held;
    return {
      value: formatValue(single, value, context.workspace),
      label: formatValue(single, value, formattingFor(context)),
      count,
    };
  });
}

async function describeChosen(context: Context, field: Field, text: string): Promise<string> {
  if (text === BLANK) return translate(msg("collections.blank"), context.actor.locale);
  if (field.type === "relation") {
    return (
      (await relationTitles(context, field, [text])).get(text) ??
      translate(msg("collections.untitled"), context.actor.locale)
    );
  }
  const checked = checkValue(optionField(field), text, context.workspace);
  return checked.ok
    ? formatValue(optionField(field), checked.value, formattingFor(context))
    : text.replace("..", " – ");
}

/** The values of one field among the records that the conditions leave, with counts. */
export async function findOptions(context: Context, source: Source, request: OptionsRequest): Promise<FilterOption[]> {
  const { conditions, chosen = [], q, limit = MAX_OPTIONS } = request;
  const path = await resolvePath(context, source.collection, request.field, "field");
  const { field, owner, via } = path;
  // Listing the values would be a reveal that nobody logged.
  const plain =
    seesPlainly(context.actor, field, owner.privacy_settings) &&
    (!via || seesPlainly(context.actor, via, owner.privacy_settings));
  if (!plain) throw new AppError("forbidden", msg("privacy.errors.no_options", { field: nameOf(context, field) }));

  const { comparison } = fieldTypes[field.type];
  const described = comparison
    ? await describeGroups(context, path, await findGroups(context, source, path, request))
    : [];
  const searched = (text: string) => !q || field.type === "relation" || fold(text).includes(fold(q));
  const options = described.filter(({ value, label }) => searched(label) || searched(value)).slice(0, limit);

  const offered = !q && (request.blank || !comparison) ? [BLANK] : [];
  for (const value of new Set([...chosen.filter(Boolean), ...offered])) {
    if (options.some((option) => option.value.toLowerCase() === value.toLowerCase())) continue;
    const condition = filterCondition(context, source, path, [value], `filter.${request.field}`);
    const count = await countMatches(context, source, [...conditions, condition]);
    if (count || chosen.includes(value))
      options.push({ value, label: await describeChosen(context, field, value), count });
  }
  return options;
}
