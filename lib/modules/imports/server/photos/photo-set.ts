import { buffer } from "node:stream/consumers";
import type { Workspace } from "@/lib/core/actor";
import { AppError, found, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { MAX_FILE_BYTES } from "@/lib/modules/files/schema";
import { storageOf } from "@/lib/platform/storage";
import { MAX_PHOTOS, MAX_UNPACKED_PHOTO_BYTES, MEGABYTE } from "../../shared/limits";
import { openZip, type ZipArchive, type ZipEntry } from "../read/zip-archive";
import { uploadKey } from "../stored-files";

export interface Photo {
  /** Its place among all the import's photos, the same on every run. */
  index: number;
  /** With its folders. */
  name: string;
  size: number;
  read(): Promise<Buffer>;
}

export interface PhotoUpload {
  id: string;
  import_id: string;
  name: string;
  size: number;
  is_zip: boolean;
}

/** What macOS and Windows leave in a folder. */
const CLUTTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;

/** Refuses a ZIP that is damaged, locked or past a limit, from its listing alone. */
export async function openPhotoZip(path: string, name: string): Promise<ZipArchive> {
  const zip = await openZip(path, MAX_PHOTOS);
  if (!zip) throw invalidField("photos", msg("imports.photos.damaged_zip", { name }));
  const entries = zip.entries.filter((entry) => !CLUTTER.test(entry.name));
  const refuse = (error: AppError): never => {
    zip.close();
    throw error;
  };
  if (zip.entries.length > MAX_PHOTOS)
    refuse(invalidField("photos", msg("imports.photos.too_many", { max: MAX_PHOTOS }), "too_large"));
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_PHOTO_BYTES) {
    const gigabytes = MAX_UNPACKED_PHOTO_BYTES / MEGABYTE / 1024;
    refuse(invalidField("photos", msg("imports.photos.unpacks_too_large", { name, gigabytes }), "too_large"));
  }
  if (entries.some(({ encrypted }) => encrypted))
    refuse(invalidField("photos", msg("imports.photos.locked_zip", { name })));
  return { entries, close: zip.close };
}

async function unpack({ name, size, open }: ZipEntry): Promise<Buffer> {
  if (size > MAX_FILE_BYTES)
    throw new AppError("too_large", msg("core.errors.file_too_large", { name, megabytes: MAX_FILE_BYTES / MEGABYTE }));
  try {
    return await buffer(await open());
  } catch {
    throw new AppError("invalid", msg("imports.photos.cannot_unpack", { name }));
  }
}

/** Lends every photo of an import, loose or zipped. None is read until it is asked for. */
export async function withPhotos<T>(
  workspace: Workspace,
  uploads: PhotoUpload[],
  use: (photos: Photo[]) => Promise<T>,
): Promise<T> {
  const storage = storageOf(workspace);
  const zips = uploads.filter(({ is_zip }) => is_zip);
  const loose = uploads
    .filter(({ is_zip, name }) => !is_zip && !CLUTTER.test(name))
    .map((upload) => ({
      name: upload.name,
      size: upload.size,
      read: async () => found(await storage.read(uploadKey(upload))),
    }));

  async function open([next, ...rest]: PhotoUpload[], photos: Omit<Photo, "index">[]): Promise<T> {
    if (!next) return use(photos.map((photo, index) => ({ ...photo, index })));
    return storage.withLocalFile(uploadKey(next), async (path) => {
      const zip = await openPhotoZip(path, next.name);
      try {
        return await open(
          rest,
          photos.concat(
            zip.entries.map((entry) => ({ name: entry.name, size: entry.size, read: () => unpack(entry) })),
          ),
        );
      } finally {
        zip.close();
      }
    });
  }
  return open(zips, loose);
}
