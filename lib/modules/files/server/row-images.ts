import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { findVisibleFiles } from "./stored-file";
import { addFileUses, type FileUse, removeFileUses } from "./uses";

/** Serial ids repeat from one table to the next. */
const ownerId = (table: string, id: string | number): string => `${table}:${id}`;

/** Checks the files in a row's image columns, given by column, and records that the row uses them. */
export async function keepRowImages(
  context: Context,
  { table, id, label, path }: { table: string; id: string | number } & Pick<FileUse, "label" | "path">,
  images: Record<string, string | null>,
): Promise<void> {
  const owner = { owner_type: table, owner_id: ownerId(table, id), label, path };
  const uses = Object.entries(images).flatMap(([slot, file_id]) => (file_id ? [{ ...owner, slot, file_id }] : []));
  const held = await removeFileUses(context, { ownerIds: [owner.owner_id] });
  const added = uses.filter(({ file_id }) => !held.includes(file_id));
  const files = await findVisibleFiles(
    context,
    added.map(({ file_id }) => file_id),
  );
  const refused = added.find(({ file_id }) => files.get(file_id)?.kind !== "image");
  if (refused) throw invalidField(refused.slot, msg("files.errors.not_found"));
  await addFileUses(context, uses);
}

export async function releaseRowImages(
  context: Context,
  table: string,
  rows: { id: string | number }[],
): Promise<void> {
  await removeFileUses(context, { ownerIds: rows.map(({ id }) => ownerId(table, id)) });
}
