import { createHash } from "node:crypto";
import type { Workspace } from "@/lib/core/actor";
import { AppError, invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import { assertWithinQuota } from "@/lib/platform/quotas";
import { storageOf } from "@/lib/platform/storage";
import { type FileKind, MAX_FILE_BYTES } from "../schema";
import { claimedKind, inspectFont, inspectPdf } from "./inspect-document";
import { type Inspected, inspectImage } from "./inspect-image";
import { originalKey } from "./stored-file";

/** A file whose bytes are in storage, and whose row `saveFiles` has yet to write. */
export interface NewFile extends Omit<Inspected, "bytes"> {
  id: string;
  name: string;
  kind: FileKind;
  size: number;
  sha256: string;
}

interface Source {
  name: string;
  bytes: Buffer;
  /** Given by a job that may run twice, so that its second run overwrites the first. */
  id?: string;
}

const inspections = { image: inspectImage, pdf: inspectPdf, font: inspectFont };

export function checksumOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** The last part of a path, without what a database or a screen cannot hold. */
export function displayName(path: string): string {
  const base = path.split(/[/\\]/).at(-1) ?? "";
  return (
    base
      .replace(/\p{Cc}/gu, "")
      .normalize("NFC")
      .trim()
      .slice(-255)
      .toWellFormed() || "file"
  );
}

/** For all but a video, which is never held in memory. */
export function assertHoldable(name: string, size: number): void {
  if (size <= MAX_FILE_BYTES) return;
  const reason = msg("core.errors.file_too_large", { name: displayName(name), megabytes: MAX_FILE_BYTES / 2 ** 20 });
  throw invalidField("file", reason, "too_large");
}

async function store(workspace: Workspace, source: Source, kind: keyof typeof inspections): Promise<NewFile> {
  const name = displayName(source.name);
  if (!source.bytes.length) throw new AppError("invalid", msg("files.errors.empty", { name }));
  assertHoldable(name, source.bytes.length);
  const { bytes, ...facts } = await inspections[kind](name, source.bytes);
  const id = source.id ?? newId("file");
  const size = await storageOf(workspace).put(originalKey(id), bytes);
  return { id, name, kind, size, sha256: checksumOf(source.bytes), ...facts };
}

/** Verifies and stores an image, or refuses with the reason. Slow, so call it outside a transaction. */
export function storeImage(workspace: Workspace, source: Source): Promise<NewFile> {
  return store(workspace, source, "image");
}

/** The same for an image, a PDF or a font. */
export function storeFile(workspace: Workspace, source: Source): Promise<NewFile> {
  return store(workspace, source, claimedKind(source.bytes));
}

/** `audience` hides the files from the start, for those bound for a private field. */
export async function saveFiles(context: Context, files: NewFile[], audience?: string[] | null): Promise<void> {
  const { count } = await context.db.file.createMany({
    data: files.map((file) => ({ ...file, audience: audience ?? undefined })),
    skipDuplicates: true,
  });
  if (count) await assertWithinQuota(context, "storage_mb");
}
