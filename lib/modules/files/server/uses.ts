import type { Context } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { storageOf } from "@/lib/platform/storage";
import { originalKey, renditionsPrefix } from "./stored-file";

export interface FileUse {
  /** Such as "record", "card_template" or "workspace". */
  owner_type: string;
  owner_id: string;
  /** Which of the owner's places holds it, such as a field's id. */
  slot: string;
  file_id: string;
  /** Shown in the media library to anyone who sees the file: the collection's name, not the person's. */
  label: string;
  /** Below `/admin/{workspace}`. */
  path: string;
}

/** The slot of a use that only lasts while some work runs, and that erasing the file's person overrides. */
export const BORROWED = "borrowed";

/** Not `createMany`, which takes hundreds of megabytes for the photos of a large batch. */
export async function addFileUses({ db }: Context, uses: FileUse[]): Promise<void> {
  if (!uses.length) return;
  const column = (name: keyof FileUse): string[] => uses.map((use) => use[name]);
  await db.$executeRaw`
    INSERT INTO file_uses (file_id, owner_type, owner_id, slot, label, path)
    SELECT * FROM unnest(${column("file_id")}::text[], ${column("owner_type")}::text[], ${column("owner_id")}::text[],
                         ${column("slot")}::text[], ${column("label")}::text[], ${column("path")}::text[])
    ON CONFLICT DO NOTHING`;
}

/** Forgets the uses by some owners, in a slot, or both, and returns the files' ids. */
export async function removeFileUses(
  { db }: Context,
  { ownerIds, slot }: { ownerIds: string[]; slot?: string } | { ownerIds?: undefined; slot: string },
): Promise<string[]> {
  const byOwner = ownerIds ? Prisma.sql`owner_id = ANY(${ownerIds})` : Prisma.sql`true`;
  const bySlot = slot === undefined ? Prisma.sql`true` : Prisma.sql`slot = ${slot}`;
  const rows = await db.$queryRaw<
    { file_id: string }[]
  >`DELETE FROM file_uses WHERE ${byOwner} AND ${bySlot} RETURNING file_id`;
  return rows.map((row) => row.file_id);
}

/** Those of the files that something uses. */
export async function filesInUse({ db }: Context, ids: string[]): Promise<Set<string>> {
  const uses = ids.length ? await db.fileUse.groupBy({ by: "file_id", where: { file_id: { in: ids } } }) : [];
  return new Set(uses.map((use) => use.file_id));
}

/** Replaces all that these owners use. */
export async function setFileUses(context: Context, ownerIds: string[], uses: FileUse[]): Promise<void> {
  await removeFileUses(context, { ownerIds });
  await addFileUses(context, uses);
}

/**
 * Takes files out of the media library and serves them only to these roles (built-in names or custom ids)
 * and permission keys; null lifts that. It outlasts the use, so a replaced photo does not come into view.
 */
export async function setFileAudience(
  { db }: Context,
  files: { ids: string[] } | { slot: string },
  audience: string[] | null,
): Promise<void> {
  const which =
    "ids" in files
      ? Prisma.sql`id = ANY(${files.ids})`
      : Prisma.sql`id IN (SELECT file_id FROM file_uses WHERE slot = ${files.slot})`;
  await db.$executeRaw`UPDATE files SET audience = ${audience && JSON.stringify(audience)}::jsonb WHERE ${which}`;
}

/** Deletes those of the files that nothing uses, and returns their ids. */
export async function deleteUnusedFiles({ db, workspace, afterCommit }: Context, ids: string[]): Promise<string[]> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    DELETE FROM files WHERE id = ANY(${ids}) AND NOT EXISTS (SELECT FROM file_uses WHERE file_id = files.id) RETURNING id`;
  afterCommit(async () => {
    const storage = storageOf(workspace);
    for (const { id } of rows)
      await Promise.all([storage.remove(originalKey(id)), storage.remove(renditionsPrefix(id))]);
  });
  return rows.map((row) => row.id);
}

/** The same for an erased person's files, which no running work may keep. */
export async function eraseFiles(context: Context, ids: string[]): Promise<void> {
  await context.db.$executeRaw`DELETE FROM file_uses WHERE file_id = ANY(${ids}) AND slot = ${BORROWED}`;
  await deleteUnusedFiles(context, ids);
}
