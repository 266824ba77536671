import { type Message, msg } from "@/lib/core/messages";
import { filesInUse, findFiles, isHeldBackBy, maySee } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { type Field, sameValue } from "../../schema";
import { audienceOf } from "../privacy/access";
import { findCollection, type StoredCollection } from "../storage/collections";

type Judge = (id: string) => Message | undefined;

/** A file has one audience, so taking it into a field must not hide it from, or show it to, those who see it elsewhere. */
async function imageJudge(context: Context, collection: StoredCollection, field: Field, ids: string[]): Promise<Judge> {
  const audience = audienceOf(field, collection.privacy_settings);
  const files = await findFiles(context, ids);
  const used = await filesInUse(context, audience ? ids : []);
  return (id) => {
    const file = files.get(id);
    // Someone may fill a private field that they cannot read, with a file that it has held before.
    if (file?.kind === "image" && sameValue(file.audience, audience)) return undefined;
    if (file?.kind !== "image" || !maySee(context.actor, file)) return msg("collections.value.no_image");
    if (file.audience && !(audience && isHeldBackBy(context.actor, file)))
      return msg("collections.value.private_image");
    return used.has(id) ? msg("collections.value.shared_image") : undefined;
  };
}

async function linkJudge(context: Context, field: Field, ids: string[]): Promise<Judge> {
  const target = await findCollection(context, field.collection ?? "");
  const rows = await context.db.$queryRaw<{ id: string }[]>`
    SELECT id FROM records WHERE id = ANY(${ids}::text[]) AND collection_id || '' = ${target?.id ?? ""} AND deleted_at IS NULL`;
  const linkable = new Set(rows.map(({ id }) => id));
  return (id) => (linkable.has(id) ? undefined : msg("collections.value.no_record"));
}

/** Why an image or a relation field may not point at some of the ids. Another workspace's are as good as missing. */
export async function refusedReferences(
  context: Context,
  collection: StoredCollection,
  field: Field,
  ids: string[],
): Promise<Map<string, Message | undefined>> {
  if (!ids.length) return new Map();
  const judge = await (field.type === "image"
    ? imageJudge(context, collection, field, ids)
    : linkJudge(context, field, ids));
  return new Map(ids.map((id) => [id, judge(id)]));
}
