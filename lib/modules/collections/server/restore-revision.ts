import { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { flagSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema, collectionSchema } from "../schema";
import { lockBlueprint } from "./blueprint/open-blueprint";
import { resolveBlueprint } from "./blueprint/resolve-blueprint";
import { saveBlueprint } from "./blueprint/save-blueprint";
import { unpackBlueprint } from "./storage/collections";

export const restoreRevision = defineOperation({
  name: "revisions.restore",
  summary: "Save an earlier blueprint as a new revision. A removed field comes back under its old id, but empty.",
  permission: collectionPermissions.design,
  route: {
    method: "POST",
    path: "/collections/{key}/revisions/{number}/restore",
    status: ({ change_id }) => (change_id ? 202 : 200),
  },
  input: byCollectionSchema.extend({
    number: z.coerce.number<number | string>().int().min(1).max(1e9),
    consent: flagSchema.default(false),
  }),
  output: collectionSchema,
  async run(context, { key, number, consent }) {
    const collection = await lockBlueprint(context, key);
    const revision = await context.db.collectionRevision.findFirst({ where: { collection_id: collection.id, number } });
    const earlier = unpackBlueprint(found(revision, msg("collections.errors.no_revision")).blueprint);
    const blueprint = await resolveBlueprint(context, earlier, { ...collection, earlier: earlier.fields });
    return saveBlueprint(context, collection, blueprint, consent);
  },
});
