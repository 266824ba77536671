import { newId } from "@/lib/core/ids";
import { byIdSchema } from "@/lib/core/schemas";
import { uploadSchema } from "@/lib/platform/http/files";
import { defineOperation } from "@/lib/platform/operation";
import { z } from "zod";
import { importPermissions } from "../../manifest";
import { MAX_TABLE_BYTES } from "../../shared/limits";
import { draftSchema } from "../../shared/preview";
import { insertDraft } from "../begin-import";
import { discardUploads, keepUpload, tableKey } from "../stored-files";
import { draftIn } from "./load-draft";

export const createDraft = defineOperation({
  name: "import_drafts.create",
  summary: "Upload a table to preview before importing it. A draft that is not started is removed after a day.",
  permission: importPermissions.run,
  route: { method: "POST", path: "/import-drafts", status: 201, uploads: { file: { maxBytes: MAX_TABLE_BYTES } } },
  input: z.object({ file: uploadSchema }),
  output: draftSchema,
  audited: false,
  async prepare({ workspace }, { file }) {
    const id = newId("imp");
    await keepUpload(workspace, tableKey(id), file);
    return id;
  },
  async run(context, { file }, id) {
    await insertDraft(context, id, file);
    return draftIn(context, id);
  },
});

export const deleteDraft = defineOperation({
  name: "import_drafts.delete",
  summary: "Discard a draft import and its files.",
  permission: importPermissions.run,
  route: { method: "DELETE", path: "/import-drafts/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  audited: false,
  async run(context, { id }) {
    await draftIn(context, id);
    const { count } = await context.db.import.deleteMany({ where: { id, status: "draft" } });
    if (count) await discardUploads(context, id);
    return { id };
  },
});
