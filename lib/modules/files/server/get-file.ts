import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { permissions } from "../manifest";
import { fileDetailsSchema } from "../schema";
import { presentFile, requireFile } from "./stored-file";

export const getFile = defineOperation({
  name: "files.get",
  summary: "Get a file's details, the state of its fetch, and where it is used.",
  permission: permissions.read,
  route: { method: "GET", path: "/files/{id}" },
  input: byIdSchema,
  output: fileDetailsSchema,
  async run(context, { id }) {
    const file = presentFile(await requireFile(context, id), context.actor);
    const where = { file_id: id };
    const uses = await context.db.fileUse.findMany({ where, orderBy: { owner_id: "asc" }, take: 50 });
    return { ...file, uses, use_count: await context.db.fileUse.count({ where }) };
  },
});
