import { type Collection, type Field, fieldText, findField } from "@/lib/modules/collections/schema";
import { loadCollections, lookupRecords, type ReadRecord, readRecords } from "@/lib/modules/collections/server";
import { findFiles, type StoredFile } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { systemActor } from "@/lib/platform/directory/workspaces";
import { type DataSource, isLookupField, RECORD_ID, resolveFieldPath } from "../schema";

/** What a template shows of one record, by path. */
export type ShownFields = [path: string, value: string | StoredFile][];

async function findIds(context: Context, collection: Collection, name: string, values: string[]): Promise<string[][]> {
  const field = findField(collection, name);
  if (!field) return name === RECORD_ID ? values.map((value) => [value]) : [];
  // A field that has since become private, or a collection in the middle of a conversion, finds nothing.
  if (!isLookupField(field) || collection.change_id) return [];
  return lookupRecords(context, collection.key, field.id, values);
}

function valueAt(context: Context, record: ReadRecord, [first, second]: Field[]): { text: string; image: boolean } {
  const linked = first?.type === "relation" ? record.related[first.key] : undefined;
  const holder = second ? linked : record;
  const field = second ?? first;
  // A relation still points at a record in the trash, which visitors must not see.
  if (!holder?.values || !field || linked?.deleted_at) return { text: "", image: false };
  if (field.type === "image") return { text: String(holder.values[field.key] ?? ""), image: true };
  return { text: fieldText(field, holder, { ...context.workspace, locale: context.actor.locale }), image: false };
}

/**
 * For each value, the oldest record that holds it, or null: a fixed number of queries however many there are.
 * The result is for visitors, so it is the same whoever asks, and private fields are blank.
 */
export async function readSource(
  caller: Context,
  source: DataSource,
  paths: string[],
  values: string[],
  locale: string,
): Promise<(ShownFields | null)[]> {
  const context = { ...caller, actor: { ...systemActor(caller.workspace), locale } };
  const collections = await loadCollections(context);
  const collection = collections.find(({ key }) => key === source.collection);
  if (!collection) return values.map(() => null);

  const resolved = paths.map((path) => ({ path, fields: resolveFieldPath(collections, collection, path) }));
  const found = await findIds(context, collection, source.field, values);
  const records = await readRecords(context, collection.key, [...new Set(found.flatMap((ids) => ids[0] ?? []))], {
    privacy: "omit",
    fields: resolved.flatMap(({ fields }) => fields ?? []).map((field) => field.id),
    related: resolved.some(({ fields }) => fields?.[0]?.type === "relation"),
  });

  const texts = records.map((record) =>
    resolved.map(({ path, fields }) => ({
      path,
      ...(fields ? valueAt(context, record, fields) : { text: path === RECORD_ID ? record.id : "", image: false }),
    })),
  );
  const imageIds = texts.flat().flatMap(({ text, image }) => (image && text ? text : []));
  const files = await findFiles(context, imageIds);
  const publicFile = (id: string): StoredFile | "" => {
    const file = files.get(id);
    return file && !file.audience && file.status === "completed" ? file : "";
  };
  const shown = new Map(
    records.map(({ id }, index): [string, ShownFields] => [
      id,
      (texts[index] ?? []).map(({ path, text, image }) => [path, image ? publicFile(text) : text]),
    ]),
  );
  return values.map((_, index) => shown.get(found[index]?.[0] ?? "") ?? null);
}
