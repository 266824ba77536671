import type { z } from "zod";
import type { Actor, Workspace } from "@/lib/core/actor";
import { AppError, found } from "@/lib/core/errors";
import type { LocalisedText } from "@/lib/core/localised";
import { type Message, msg, translate } from "@/lib/core/messages";
import type { WorkStatus } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import type { File as FileRow } from "@/lib/platform/db";
import type { ByteRange } from "@/lib/platform/http/byte-range";
import { storageOf } from "@/lib/platform/storage";
import type { Crop, FileKind, fileSchema } from "../schema";
import { cropRegion } from "../shared/regions";

/** A file's row as plain data, so that it can be kept in a snapshot. */
export type StoredFile = Omit<z.input<typeof fileSchema>, "error" | "created_at"> & {
  has_alpha: boolean;
  sha256: string | null;
  /** Never shown: a link may hold a password, a token or a private value. */
  source_url: string | null;
  audience: string[] | null;
  error: Message | null;
  created_at: string;
};

export const originalKey = (id: string): string => `originals/${id}`;
export const renditionsPrefix = (id: string): string => `renditions/${id}`;

export function toStoredFile(row: FileRow): StoredFile {
  const { workspace_id: _own, focal_x, focal_y, width, height, ...same } = row;
  const crop = row.crop as Crop | null;
  const shown = width && height ? cropRegion({ width, height }, crop) : null;
  return {
    ...same,
    kind: row.kind as FileKind,
    status: row.status as WorkStatus,
    alt: row.alt as LocalisedText | null,
    error: row.error as Message | null,
    audience: row.audience as string[] | null,
    crop,
    focal_point: { x: focal_x, y: focal_y },
    width: shown?.width ?? null,
    height: shown?.height ?? null,
    original_width: width,
    original_height: height,
    created_at: row.created_at.toISOString(),
  };
}

export function presentFile(file: StoredFile, { locale }: Actor): z.input<typeof fileSchema> {
  return { ...file, error: file.error && translate(file.error, locale), created_at: new Date(file.created_at) };
}

/** The audience of an upload that is held back for a private field, until a record takes it. */
export function uploaderAlone({ id }: Actor): string[] {
  return [`uploader:${id}`];
}

export function isHeldBackBy(actor: Actor, { audience }: Pick<StoredFile, "audience">): boolean {
  return audience?.[0] === uploaderAlone(actor)[0];
}

export function maySee(actor: Actor, file: Pick<StoredFile, "audience">): boolean {
  const { role, grants } = actor;
  if (!file.audience || isHeldBackBy(actor, file)) return true;
  return file.audience.some((entry) => entry === role || grants?.includes(entry));
}

/** By id, whoever may see them: for callers that have already decided that, such as a card batch. */
export async function findFiles({ db }: Context, ids: string[]): Promise<Map<string, StoredFile>> {
  const rows = ids.length ? await db.file.findMany({ where: { id: { in: [...new Set(ids)] } } }) : [];
  return new Map(rows.map((row) => [row.id, toStoredFile(row)]));
}

/** Only those that the actor may see: for checking ids that came from outside. */
export async function findVisibleFiles(context: Context, ids: string[]): Promise<Map<string, StoredFile>> {
  return new Map([...(await findFiles(context, ids))].filter(([, file]) => maySee(context.actor, file)));
}

export async function requireFile(context: Context, id: string, kind?: FileKind): Promise<StoredFile> {
  const file = found((await findVisibleFiles(context, [id])).get(id), msg("files.errors.not_found"));
  if (kind && file.kind !== kind)
    throw new AppError("invalid", msg("files.errors.wrong_kind", { name: file.name, kind }));
  return file;
}

export async function renameFiles({ db }: Context, ids: string[], name: string): Promise<void> {
  if (ids.length) await db.file.updateMany({ where: { id: { in: ids } }, data: { name } });
}

export function assertReady({ status, error, name }: StoredFile): void {
  if (status !== "completed") throw new AppError("conflict", error ?? msg("files.errors.not_ready", { name }));
}

/** The stored bytes. An image's may hold its location: show people `renderImage`'s instead. */
export async function readOriginal(workspace: Pick<Workspace, "id">, file: StoredFile): Promise<Buffer> {
  assertReady(file);
  return found(await storageOf(workspace).read(originalKey(file.id)), msg("files.errors.not_found"));
}

/** The same, or a part of them, as a stream that opens when it is first read. */
export async function* streamOriginal(
  workspace: Pick<Workspace, "id">,
  file: StoredFile,
  range?: ByteRange,
): AsyncGenerator<Buffer> {
  yield* found(await storageOf(workspace).open(originalKey(file.id), range), msg("files.errors.not_found")).body;
}
