import { localise } from "@/lib/core/localised";
import { type Message, msg } from "@/lib/core/messages";
import { isBlank, titleField } from "@/lib/modules/collections/schema";
import { loadCollection, type StoredCollection } from "@/lib/modules/collections/server";
import { findByName, type Spelling } from "@/lib/modules/imports/server";
import type { Context } from "@/lib/platform/context";
import { erasedAmong } from "../erased-rows";
import { isObject, remoteId, valueAt } from "../fetch/paths";
import { bindMapping, type BoundEntry, type Entry } from "../stored-source";
import { type Converted, convertValue } from "./convert-value";
import { adoptRecords, findLinks, type RemoteRow, writeLinked } from "./links";

export interface Resolved {
  /** For each raw value, a record's id or why there is none. */
  values: Converted[];
  /** What was wrong inside the nested objects, with the place of a row that holds each. */
  problems: { index: number; field: string; message: Message }[];
}

interface Target {
  collection: StoredCollection;
  idOf(raw: unknown): string | null;
  nameOf(raw: unknown): string | null;
  mapping: Entry[];
  /** Whether the source keeps the related records up to date, rather than only adding those that are missing. */
  owned: boolean;
}

async function targetOf(context: Context, { field, nested }: BoundEntry): Promise<Target> {
  const collection = await loadCollection(context, field.collection ?? "");
  const own = nested?.collection_id === collection.id ? nested : undefined;
  const title = titleField(collection, field.title_field)?.key ?? "name";
  return {
    collection,
    idOf: (raw) => remoteId(isObject(raw) ? valueAt(raw, own?.id_path ?? "id") : raw),
    nameOf: (raw) => remoteId(isObject(raw) ? (valueAt(raw, title) ?? valueAt(raw, "name")) : raw),
    mapping: own?.mapping ?? collection.fields.map(({ id, key }) => ({ field_id: id, path: key })),
    owned: Boolean(own),
  };
}

/**
 * Turns what rows hold for a relation into records. An id finds the record that any source made for it, and other text
 * a record by its name, as in an import. An object with an id becomes a record of its own.
 */
export async function resolveRelation(
  context: Context,
  { source_id, spelling }: { source_id: string; spelling: Spelling },
  entry: BoundEntry,
  given: unknown[],
): Promise<Resolved> {
  const { collection, idOf, nameOf, mapping, owned } = await targetOf(context, entry);
  const mentioned = given.flatMap((raw) => idOf(raw) ?? []);
  const erased = await erasedAmong(context, { source_id, collection_id: collection.id }, mentioned);
  const raws = given.map((raw) => (erased.has(idOf(raw) ?? "") ? null : raw));
  const ids = raws.map(idOf);
  const links = await findLinks(context, collection.id, mentioned);
  const records = new Map([...links].map(([id, [link]]) => [id, link?.record_id]));
  const names = raws.map((raw, index) =>
    records.has(ids[index] ?? "") || (isObject(raw) && ids[index]) ? null : nameOf(raw),
  );
  const named = await findByName(
    context,
    entry.field,
    collection,
    names.flatMap((name) => name ?? []),
  );
  const namesakes = (index: number): string[] => named.get(names[index] ?? "") ?? [];

  const places = new Map<string, number>();
  for (const [index, id] of ids.entries()) {
    // A record that is a source's own row is that source's to write.
    const wanted = owned ? links.get(id ?? "")?.[0]?.nested !== false : !records.has(id ?? "");
    if (id && wanted && isObject(raws[index])) places.set(id, index);
  }
  const fields = bindMapping(collection, mapping).filter(({ field }) => field.type !== "relation");
  const title = titleField(collection, entry.field.title_field);
  const problems: Resolved["problems"] = [];
  const rows = [...places].map(([remote_id, index]): RemoteRow => {
    const values: RemoteRow["values"] = {};
    for (const { field, path } of fields) {
      const raw = valueAt(raws[index], path);
      const converted = owned || raw !== undefined ? convertValue(raw, field, spelling) : { value: undefined };
      if ("value" in converted) values[field.id] = converted.value;
      else problems.push({ index, field: field.key, message: converted.problem });
    }
    if (title && !owned) values[title.id] ??= nameOf(raws[index]);
    return { remote_id, id: records.get(remote_id), values };
  });
  const keys = fields
    .filter(({ field, path }) => field.unique || path === entry.nested?.id_path)
    .map(({ field }) => field);
  await adoptRecords(context, collection, title ? [...keys, title] : keys, rows);
  if (!owned) for (const row of rows) if (row.id) row.values = {};
  const results = await writeLinked(context, { source_id, collection_id: collection.id, nested: true }, rows, links);
  for (const [place, [remote_id, index]] of [...places].entries()) {
    const { id, problems: refused = {} } = results[place] ?? {};
    records.set(remote_id, id);
    for (const [field, [message]] of Object.entries(refused)) if (message) problems.push({ index, field, message });
  }

  const name = localise(collection.name, ...context.workspace.locales);
  const values = raws.map((raw, index): Converted => {
    const linked = records.get(ids[index] ?? "");
    const matches = linked ? [linked] : namesakes(index);
    if (isBlank(raw) || matches.length === 1) return { value: matches[0] ?? null };
    return { problem: msg("sources.row.relation", { count: matches.length, collection: name }) };
  });
  return { values, problems };
}
