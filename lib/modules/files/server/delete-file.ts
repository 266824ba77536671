import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { permissions } from "../manifest";
import { requireFile } from "./stored-file";
import { deleteUnusedFiles } from "./uses";

export const deleteFile = defineOperation({
  name: "files.delete",
  summary: "Delete a file that nothing uses.",
  permission: permissions.delete,
  route: { method: "DELETE", path: "/files/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const { name, audience } = await requireFile(context, id);
    if (!(await deleteUnusedFiles(context, [id])).length) {
      const count = await context.db.fileUse.count({ where: { file_id: id } });
      throw new AppError("conflict", msg("files.errors.in_use", { name, count }));
    }
    context.audit({ target_id: id, label: audience ? undefined : name });
    return { id };
  },
});
