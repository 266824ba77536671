import { byIdSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { importPermissions } from "../manifest";
import { importSchema } from "../shared/report";
import { loadImport, presentImport } from "./present-import";

export const getImport = defineOperation({
  name: "imports.get",
  summary: "Get an import's progress and report.",
  permission: importPermissions.run,
  route: { method: "GET", path: "/imports/{id}" },
  input: byIdSchema,
  output: importSchema,
  run: async (context, { id }) => presentImport(context, await loadImport(context, id)),
});
