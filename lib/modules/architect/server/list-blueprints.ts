import { z } from "zod";
import { defineOperation } from "@/lib/platform/operation";
import { architectPermissions } from "../manifest";
import { byTableSchema, revisionSchema } from "../schema";
import { requireArchitect } from "./access";
import { latestRevisions, readRevisions, requireRevision } from "./revisions";

export const listBlueprints = defineOperation({
  name: "blueprints.list",
  summary: "List the generated resources, each as its last revision.",
  permission: architectPermissions.generate,
  route: { method: "GET", path: "/blueprints" },
  input: z.object({}),
  output: z.array(revisionSchema),
  prepare: requireArchitect,
  run: async () => [...latestRevisions().values()],
});

export const listBlueprintRevisions = defineOperation({
  name: "blueprints.revisions",
  summary: "List a resource's revisions, newest first.",
  permission: architectPermissions.generate,
  route: { method: "GET", path: "/blueprints/{table}/revisions" },
  input: byTableSchema,
  output: z.array(revisionSchema),
  prepare: requireArchitect,
  async run(_context, { table }) {
    requireRevision(table);
    return readRevisions(table).reverse();
  },
});
