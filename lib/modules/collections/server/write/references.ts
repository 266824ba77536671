import { findFiles, findVisibleFiles } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { type Field, sameValue } from "../../schema";
import { audienceOf } from "../privacy/access";
import { findCollection, type StoredCollection } from "../storage/collections";

async function usableImages(
  context: Context,
  collection: StoredCollection,
  field: Field,
  ids: string[],
): Promise<string[]> {
  const audience = audienceOf(field, collection.privacy_settings);
  const visible = await findVisibleFiles(context, ids);
  // Someone may fill a private field that they cannot read, with a file that was hidden from the start.
  const files = audience ? await findFiles(context, ids) : visible;
  return [...files.values()]
    .filter((file) => file.kind === "image" && (visible.has(file.id) || sameValue(file.audience, audience)))
    .map((file) => file.id);
}

async function linkableRecords(context: Context, field: Field, ids: string[]): Promise<string[]> {
  const target = await findCollection(context, field.collection ?? "");
  const rows = await context.db.$queryRaw<{ id: string }[]>`
    SELECT id FROM records WHERE id = ANY(${ids}::text[]) AND collection_id || '' = ${target?.id ?? ""} AND deleted_at IS NULL`;
  return rows.map(({ id }) => id);
}

/** Those of the ids that an image or a relation field may point at. Another workspace's are never among them. */
export async function existingReferences(
  context: Context,
  collection: StoredCollection,
  field: Field,
  ids: string[],
): Promise<Set<string>> {
  if (!ids.length) return new Set();
  return new Set(
    await (field.type === "image"
      ? usableImages(context, collection, field, ids)
      : linkableRecords(context, field, ids)),
  );
}
