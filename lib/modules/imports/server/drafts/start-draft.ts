import { idSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { storageOf } from "@/lib/platform/storage";
import { importPermissions } from "../../manifest";
import { importOptionsSchema } from "../../shared/options";
import { importSchema } from "../../shared/report";
import { beginImport } from "../begin-import";
import { propose } from "../plan/propose";
import { tableKey } from "../stored-files";
import { loadDraft } from "./load-draft";

export const startDraft = defineOperation({
  name: "imports.start",
  summary: "Start a draft import with the options that were previewed.",
  permission: importPermissions.run,
  route: { method: "POST", path: "/import-drafts/{id}/start", status: 202 },
  input: importOptionsSchema.extend({ id: idSchema }),
  output: importSchema,
  async prepare(actor, { id, ...options }) {
    const { uploads } = await loadDraft(actor, id);
    return storageOf(actor.workspace).withLocalFile(tableKey(id), (path) =>
      propose(actor, path, options, uploads.length > 0),
    );
  },
  run: (context, { id }, proposal) => beginImport(context, id, proposal),
});
