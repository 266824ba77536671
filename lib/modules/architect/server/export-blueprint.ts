import { translate } from "@/lib/core/messages";
import { byCollectionSchema } from "@/lib/modules/collections/schema";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { loadCollection } from "@/lib/modules/collections/server";
import { authorise, type Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { architectPermissions } from "../manifest";
import { type Exported, exportedSchema } from "../schema";
import { requireArchitect } from "./access";
import { blueprintOf } from "./from-collection";
import { latestRevisions } from "./revisions";

export async function exportCollection(context: Context, key: string): Promise<Exported> {
  const { actor, workspace } = context;
  authorise(actor, collectionPermissions.read);
  const generated = [...latestRevisions().values()].filter(({ status }) => status === "generated");
  const tables = new Map(
    generated.flatMap(({ blueprint: { collection, table } }) => (collection ? [[collection, table] as const] : [])),
  );
  const { blueprint, notes } = blueprintOf(await loadCollection(context, key), workspace.locales, tables);
  return { blueprint, notes: notes.map((note) => translate(note, actor.locale)) };
}

export const exportBlueprint = defineOperation({
  name: "blueprints.export",
  summary: "Make a resource's blueprint from a collection, with notes on what does not carry over.",
  permission: architectPermissions.generate,
  route: { method: "GET", path: "/collections/{key}/blueprint" },
  input: byCollectionSchema,
  output: exportedSchema,
  prepare: requireArchitect,
  run: (context, { key }) => exportCollection(context, key),
});
