import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { importPermissions } from "../manifest";
import { importSchema } from "../shared/report";
import { finishImport, RUNNING } from "./finish-import";
import { loadImport, presentImport } from "./present-import";

export const cancelImport = defineOperation({
  name: "imports.cancel",
  summary: "Stop an import. The rows already written stay until it is undone.",
  permission: importPermissions.run,
  route: { method: "POST", path: "/imports/{id}/cancel" },
  input: byIdSchema,
  output: importSchema,
  async run(context, { id }) {
    const { status, file_name } = await loadImport(context, id);
    if (!RUNNING.includes(status)) throw new AppError("conflict", msg("imports.errors.already_ended"));
    await finishImport(context, id, { status: "cancelled" });
    context.audit({ target_id: id, label: file_name });
    return presentImport(context, await loadImport(context, id));
  },
});
