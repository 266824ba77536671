import { z } from "zod";
import { selectionSchema } from "@/lib/core/paging";
import { defineOperation } from "@/lib/platform/operation";
import { permissions } from "../manifest";
import { fileList, IN_LIBRARY } from "./list-files";
import { deleteUnusedFiles } from "./uses";

export const deleteFiles = defineOperation({
  name: "files.delete_many",
  summary: "Delete those of the selected files that nothing uses.",
  permission: permissions.delete,
  route: { method: "POST", path: "/files/delete" },
  input: z.object({ selection: selectionSchema }),
  output: z.object({ deleted: z.number(), kept: z.number() }),
  async run(context, { selection }) {
    const where = await fileList.selected(context, selection, IN_LIBRARY);
    const ids = (await context.db.file.findMany({ where, select: { id: true } })).map(({ id }) => id);
    const deleted = (await deleteUnusedFiles(context, ids)).length;
    context.audit({ after: { deleted } });
    return { deleted, kept: ids.length - deleted };
  },
});
