import { type BlockDocument, blockSetNamed, documentFiles } from "@/lib/modules/blocks/schema";
import { addFileUses, findFiles, removeFileUses, setFileAudience } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { Field } from "../../schema";
import { audienceOf } from "../privacy/access";
import { nameOf, screenOf, type StoredCollection } from "./collections";
import type { Indexable } from "./value-index";

export function holdsImages({ type }: Field): boolean {
  return type === "image" || type === "blocks";
}

export function imagesOf(field: Field, value: unknown): string[] {
  if (!value) return [];
  return field.type === "blocks"
    ? documentFiles(value as BlockDocument, blockSetNamed(field.block_set)).map(({ id }) => id)
    : [value as string];
}

/** Tells the media library which files these fields now hold, and hides those of private ones. */
export async function trackImages(
  context: Context,
  collection: StoredCollection,
  fields: Field[],
  records: Indexable[],
): Promise<void> {
  const label = nameOf(context, collection);
  for (const field of fields.filter(holdsImages)) {
    const held = records.flatMap(({ id, values }) => {
      const use = { owner_type: "record", owner_id: id, slot: field.id, label, path: screenOf(collection, id) };
      return imagesOf(field, values[field.id]).map((file_id) => ({ ...use, file_id }));
    });
    // Blocks that history brings back may name an image that has been deleted since.
    const existing =
      field.type === "blocks" &&
      (await findFiles(
        context,
        held.map((use) => use.file_id),
      ));
    const uses = existing ? held.filter((use) => existing.has(use.file_id)) : held;
    await addFileUses(context, uses);
    const audience = audienceOf(field, collection.privacy_settings);
    if (audience && uses.length) await setFileAudience(context, { ids: uses.map((use) => use.file_id) }, audience);
  }
}

export async function retrackImages(
  context: Context,
  collection: StoredCollection,
  fields: Field[],
  records: Indexable[],
): Promise<void> {
  const ownerIds = records.map(({ id }) => id);
  for (const field of fields.filter(holdsImages)) await removeFileUses(context, { ownerIds, slot: field.id });
  await trackImages(context, collection, fields, records);
}

/** After a change of privacy. It covers the pictures that the field held earlier, which history still shows. */
export async function applyImagePrivacy(context: Context, collection: StoredCollection, field: Field): Promise<void> {
  const audience = audienceOf(field, collection.privacy_settings);
  const earlier = await context.db.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT before ->> ${field.id} AS id FROM record_edits WHERE before ->> ${field.id} IS NOT NULL`;
  await setFileAudience(context, { slot: field.id }, audience);
  await setFileAudience(context, { ids: earlier.map(({ id }) => id) }, audience);
}
