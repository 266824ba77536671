import sharp from "sharp";
import { z } from "zod";
import { found } from "@/lib/core/errors";
import { byIdSchema } from "@/lib/core/schemas";
import { IMAGE_SIZES } from "@/lib/modules/files/schema";
import { inspectImage } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import { downloadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { storageOf } from "@/lib/platform/storage";
import { importPermissions } from "../../manifest";
import { draftSchema } from "../../shared/preview";
import { keepPhotos, PHOTO_UPLOADS, photosSchema } from "../photos/keep-photos";
import { type PhotoUpload, withPhotos } from "../photos/photo-set";
import { uploadKey } from "../stored-files";
import { draftIn, loadDraft } from "./load-draft";

async function removeUploads({ db, workspace, afterCommit }: Context, uploads: PhotoUpload[]): Promise<void> {
  await db.importUpload.deleteMany({ where: { id: { in: uploads.map(({ id }) => id) } } });
  for (const upload of uploads) afterCommit(() => storageOf(workspace).remove(uploadKey(upload)));
}

export const addDraftPhotos = defineOperation({
  name: "import_drafts.add_photos",
  summary: "Add a ZIP of photos, or many single ones, to a draft import.",
  permission: importPermissions.run,
  route: { method: "POST", path: "/import-drafts/{id}/photos", uploads: { photos: PHOTO_UPLOADS } },
  input: byIdSchema.extend({ photos: photosSchema }),
  output: draftSchema,
  audited: false,
  prepare: async (actor, { id, photos }) =>
    keepPhotos(actor.workspace, id, photos, (await loadDraft(actor, id)).uploads),
  async run(context, { id }, uploads) {
    // A file that is dropped again replaces itself, or it would be a rival for its own person.
    const { uploads: earlier } = await draftIn(context, id);
    await removeUploads(
      context,
      earlier.filter((old) => uploads.some(({ name, size }) => name === old.name && size === old.size)),
    );
    await context.db.importUpload.createMany({ data: uploads });
    return draftIn(context, id);
  },
});

export const clearDraftPhotos = defineOperation({
  name: "import_drafts.clear_photos",
  summary: "Remove all of a draft import's photos.",
  permission: importPermissions.run,
  route: { method: "DELETE", path: "/import-drafts/{id}/photos" },
  input: byIdSchema,
  output: draftSchema,
  audited: false,
  async run(context, { id }) {
    await removeUploads(context, (await draftIn(context, id)).uploads);
    return draftIn(context, id);
  },
});

export const getDraftPhoto = defineOperation({
  name: "import_drafts.get_photo",
  summary: "Get a thumbnail of a photo that a preview paired with a row.",
  permission: importPermissions.run,
  route: { method: "GET", path: "/import-drafts/{id}/photos/{index}" },
  input: byIdSchema.extend({ index: z.coerce.number<number | string>().int().min(0) }),
  output: downloadSchema,
  async prepare(actor, { id, index }) {
    const { uploads } = await loadDraft(actor, id);
    const bytes = await withPhotos(actor.workspace, uploads, (photos) => found(photos[index]).read());
    const image = await inspectImage("", bytes);
    return sharp(image.bytes, { failOn: "none" })
      .autoOrient()
      .resize(IMAGE_SIZES.thumb, IMAGE_SIZES.thumb, { fit: "inside" })
      .webp()
      .toBuffer();
  },
  run: async (_context, _input, body) => ({ name: "photo.webp", type: "image/webp", body, inline: true }),
});
