import { newId } from "@/lib/core/ids";
import { uploadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { importPermissions } from "../manifest";
import { MAX_TABLE_BYTES } from "../shared/limits";
import { importOptionsSchema } from "../shared/options";
import { importSchema } from "../shared/report";
import { beginImport, insertDraft } from "./begin-import";
import { keepPhotos, PHOTO_UPLOADS, photosSchema } from "./photos/keep-photos";
import { propose } from "./plan/propose";
import { keepUpload, removeFolder, tableKey } from "./stored-files";

export const createImport = defineOperation({
  name: "imports.create",
  summary: "Import a CSV or XLSX file, and any photos, into a collection that is created from the header if it is new.",
  permission: importPermissions.run,
  route: {
    method: "POST",
    path: "/imports",
    status: 202,
    uploads: { file: { maxBytes: MAX_TABLE_BYTES }, photos: PHOTO_UPLOADS },
  },
  input: importOptionsSchema.extend({ file: uploadSchema, photos: photosSchema.optional() }),
  output: importSchema,
  async prepare(actor, { file, photos = [], ...options }) {
    const proposal = await propose(actor, file.path, options, photos.length > 0);
    if (proposal.obstacle) throw proposal.obstacle;
    const id = newId("imp");
    const uploads = await keepPhotos(actor.workspace, id, photos);
    await keepUpload(actor.workspace, tableKey(id), file);
    return { id, proposal, uploads };
  },
  async run(context, { file }, { id, proposal, uploads }) {
    try {
      await insertDraft(context, id, file);
      await context.db.importUpload.createMany({ data: uploads });
      return await beginImport(context, id, proposal);
    } catch (error) {
      await removeFolder(context.workspace, id);
      throw error;
    }
  },
});
