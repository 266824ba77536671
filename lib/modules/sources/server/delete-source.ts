import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { sourcePermissions } from "../manifest";
import { loadSource } from "./stored-source";
import { lockRunningSync } from "./syncs";

export const deleteSource = defineOperation({
  name: "sources.delete",
  summary: "Delete a source with its history. The records stay, and their fields can be edited again.",
  permission: sourcePermissions.manage,
  route: { method: "DELETE", path: "/sources/{id}" },
  input: byIdSchema,
  output: byIdSchema,
  async run(context, { id }) {
    const { name } = await loadSource(context, id);
    const running = await lockRunningSync(context, id);
    if (running && running.phase !== "fetching") throw new AppError("conflict", msg("sources.errors.writing"));
    context.audit({ target_id: id, label: name });
    return context.db.source.delete({ where: { id } });
  },
});
