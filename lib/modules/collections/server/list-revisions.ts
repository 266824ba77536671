import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema, diffFields, revisionSchema } from "../schema";
import { readBlueprint } from "./blueprint/open-blueprint";
import { unpackBlueprint } from "./storage/collections";

export const listRevisions = defineOperation({
  name: "revisions.list",
  summary: "List a blueprint's revisions, newest first, each with what it changed.",
  permission: collectionPermissions.design,
  route: { method: "GET", path: "/collections/{key}/revisions" },
  input: byCollectionSchema.extend(listQuerySchema.pick({ page: true, per_page: true }).shape),
  output: pageSchema(revisionSchema),
  async run(context, { key, ...paging }) {
    const collection = await readBlueprint(context, key);
    const { skip, take } = pageWindow(paging);
    const rows = await context.db.collectionRevision.findMany({
      where: { collection_id: collection.id },
      orderBy: { number: "desc" },
      skip,
      take: take + 1,
    });
    const revisions = rows.slice(0, take).map((row, index) => {
      const [blueprint, earlier] = [unpackBlueprint(row.blueprint), rows[index + 1]];
      const changes = diffFields(earlier ? unpackBlueprint(earlier.blueprint) : { fields: [] }, blueprint);
      return { ...row, blueprint, changes, actor: row.actor_name };
    });
    return toPage(revisions, collection.revision, paging);
  },
});
