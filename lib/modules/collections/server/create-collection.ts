import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { collectionInputSchema, collectionSchema } from "../schema";
import { emptyCollection, insertCollection } from "./blueprint/open-blueprint";
import { resolveBlueprint } from "./blueprint/resolve-blueprint";
import { saveBlueprint } from "./blueprint/save-blueprint";

export const createCollection = defineOperation({
  name: "collections.create",
  summary: "Create a collection from a blueprint.",
  permission: collectionPermissions.design,
  route: { method: "POST", path: "/collections", status: 201 },
  input: collectionInputSchema,
  output: collectionSchema,
  async run(context, { key, ...draft }) {
    const empty = emptyCollection(key, draft.name);
    const blueprint = await resolveBlueprint(context, draft, empty);
    if (!(await insertCollection(context, empty)))
      throw invalidField("key", msg("collections.errors.key_taken", { key }), "conflict");
    return saveBlueprint(context, empty, blueprint);
  },
});
