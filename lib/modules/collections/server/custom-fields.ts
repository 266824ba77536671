import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { BLANK, type FilterOption, type ListScope } from "@/lib/core/paging";
import type { Context } from "@/lib/platform/context";
import { customFieldsKey, type CustomFieldTarget, type Field, type ShownValues } from "../schema";
import type { Purpose } from "./privacy/conceal";
import { present } from "./privacy/present";
import { findOptions, type OptionsRequest } from "./query/options";
import { amongIds, selectIds } from "./query/select";
import { assertSettled, findBlueprintHolder, type StoredCollection } from "./storage/collections";
import { fetchRecords, type StoredRecord } from "./storage/records";
import { applyRow } from "./write/report";
import { eraseStored } from "./write/trash";

// A thing's custom values are a record, under the thing's own id, in a hidden collection.
// These functions apply privacy but check no permission: the owning module's operation has done that.

async function activeSet(context: Context, target: CustomFieldTarget, lock = false): Promise<StoredCollection | null> {
  const set = await findBlueprintHolder(context, customFieldsKey(target), lock);
  return set && set.enabled !== false && set.fields.length ? set : null;
}

/** None while the set is switched off. */
export async function customFields(context: Context, target: CustomFieldTarget): Promise<Field[]> {
  return (await activeSet(context, target))?.fields ?? [];
}

/** A record for each id: a blank one for a thing that was never given custom values. */
export async function customRecords(context: Context, set: StoredCollection, ids: string[]): Promise<StoredRecord[]> {
  const stored = new Map((await fetchRecords(context, set, ids)).map((record) => [record.id, record]));
  const now = new Date();
  const blank = { version: 0, creator_id: "", creator_name: "", created_at: now, updated_at: now, deleted_at: null };
  return [...new Set(ids)].map((id) => stored.get(id) ?? { id, values: {}, ...blank });
}

/** An entry for every id, in a fixed number of queries. */
export async function readCustomValues(
  context: Context,
  target: CustomFieldTarget,
  ids: string[],
  privacy: Purpose = "screen",
): Promise<Map<string, ShownValues>> {
  const set = await activeSet(context, target);
  if (!set) return new Map(ids.map((id) => [id, { values: {}, concealed: {}, labels: {} }]));
  const shown = await present(context, set, await customRecords(context, set, ids), { privacy });
  return new Map(shown.map(({ id, values, concealed, labels }) => [id, { values, concealed, labels }]));
}

/** Private values too, but not those that only one thing may have. */
async function copiedValues(context: Context, set: StoredCollection, id: string): Promise<Record<string, unknown>> {
  const [original] = await fetchRecords(context, set, [id]);
  const fields = set.fields.filter(({ unique, type }) => !unique && type !== "auto_number");
  return Object.fromEntries(
    fields.flatMap(({ id, key }) => (original?.values[id] == null ? [] : [[key, original.values[id]]])),
  );
}

/**
 * Changes the given fields. Problems are reported under `{prefix}.{field key}`.
 * A new thing that is a `copyOf` another takes that one's values for the rest.
 */
export async function writeCustomValues(
  context: Context,
  target: CustomFieldTarget,
  id: string,
  values: Record<string, unknown>,
  { prefix = "custom", copyOf }: { prefix?: string; copyOf?: string } = {},
): Promise<void> {
  const set = await activeSet(context, target, true);
  if (!set) {
    if (Object.keys(values).length) throw invalidField(prefix, msg("collections.custom.off"));
    return;
  }
  assertSettled(context, set);
  const copied = copyOf ? await copiedValues(context, set, copyOf) : {};
  await applyRow(context, set, { id, values: { ...copied, ...values } }, { upsert: true, prefix });
}

export async function deleteCustomValues(context: Context, target: CustomFieldTarget, ids: string[]): Promise<void> {
  const set = await findBlueprintHolder(context, customFieldsKey(target), true);
  if (set) await eraseStored(context, set, ids);
}

/** The ids whose custom values pass the filters, by field key; null when there is no filter. */
export async function matchCustomValues(
  context: Context,
  target: CustomFieldTarget,
  filter: ListScope["filter"],
): Promise<string[] | null> {
  if (!Object.keys(filter).length) return null;
  const collection = await activeSet(context, target);
  if (!collection) throw invalidField("filter", msg("collections.custom.off"));
  // A thing that was never given custom values has no record here, so blanks cannot be listed.
  const blank = Object.keys(filter).find((key) => filter[key]?.includes(BLANK));
  if (blank) throw invalidField(`filter.${blank}`, msg("collections.custom.no_blanks"));
  return selectIds(context, { collection }, { matching: { filter }, except: [] });
}

/** A custom field's options among these things. */
export async function customFieldOptions(
  context: Context,
  target: CustomFieldTarget,
  field: string,
  ids: string[],
  request: Pick<OptionsRequest, "chosen" | "q" | "limit"> = {},
): Promise<FilterOption[]> {
  const collection = await activeSet(context, target);
  if (!collection) return [];
  const options = await findOptions(
    context,
    { collection },
    { ...request, field, conditions: [amongIds({ collection }, ids)] },
  );
  return options.filter(({ value }) => value !== BLANK);
}
