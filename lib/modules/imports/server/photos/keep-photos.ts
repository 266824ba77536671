import { createReadStream } from "node:fs";
import { text } from "node:stream/consumers";
import { z } from "zod";
import type { Workspace } from "@/lib/core/actor";
import { invalidField } from "@/lib/core/errors";
import { newId } from "@/lib/core/ids";
import { msg } from "@/lib/core/messages";
import { type Upload, uploadSchema } from "@/lib/platform/http/files";
import type { UploadLimit } from "@/lib/platform/operation";
import {
  MAX_PHOTO_UPLOADS,
  MAX_PHOTO_ZIP_BYTES,
  MAX_PHOTO_ZIPS,
  MAX_UNPACKED_PHOTO_BYTES,
  MEGABYTE,
} from "../../shared/limits";
import { IMAGE_NAME } from "../plan/profile-table";
import { keepUpload, uploadKey } from "../stored-files";
import { openPhotoZip, type PhotoUpload } from "./photo-set";

export const PHOTO_UPLOADS: UploadLimit = { maxBytes: MAX_PHOTO_ZIP_BYTES, maxFiles: MAX_PHOTO_UPLOADS };

/** One ZIP, or many files. A form's file input that was left alone sends nothing of substance. */
export const photosSchema = z
  .union([
    z.array(uploadSchema),
    uploadSchema.transform((upload) => [upload]),
    z.literal("").transform((): Upload[] => []),
  ])
  .transform((uploads) => uploads.filter(({ size, name }) => size > 0 || name.includes(".")));

async function isZip({ name, path }: Upload): Promise<boolean> {
  const magic = await text(createReadStream(path, { end: 3, encoding: "latin1" }));
  if (/^(Rar!|7z)|^.\x8B/.test(magic)) throw invalidField("photos", msg("imports.photos.other_archive", { name }));
  return /\.zip$/i.test(name) || (magic.startsWith("PK") && !IMAGE_NAME.test(name));
}

/** Checks every upload before it stores any. `earlier` are those that the import has already. */
export async function keepPhotos(
  workspace: Workspace,
  importId: string,
  uploads: Upload[],
  earlier: PhotoUpload[] = [],
): Promise<PhotoUpload[]> {
  const kept = new Map<Upload, PhotoUpload>();
  for (const upload of uploads) {
    const { name, size, path } = upload;
    const is_zip = await isZip(upload);
    if (is_zip) (await openPhotoZip(path, name)).close();
    kept.set(upload, { id: newId("upl"), import_id: importId, name, size, is_zip });
  }
  const all = [...earlier, ...kept.values()];
  if (
    all.filter(({ is_zip }) => is_zip).length > MAX_PHOTO_ZIPS ||
    all.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_PHOTO_BYTES
  ) {
    const limits = { zips: MAX_PHOTO_ZIPS, gigabytes: MAX_UNPACKED_PHOTO_BYTES / MEGABYTE / 1024 };
    throw invalidField("photos", msg("imports.photos.too_much", limits), "too_large");
  }
  for (const [upload, row] of kept) await keepUpload(workspace, uploadKey(row), upload);
  return [...kept.values()];
}
