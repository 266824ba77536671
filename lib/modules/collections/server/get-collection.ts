import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema, collectionSchema } from "../schema";
import { readBlueprint } from "./blueprint/open-blueprint";

export const getCollection = defineOperation({
  name: "collections.get",
  summary:
    "Get a collection's blueprint and counts. The keys `_members`, `_campaigns` and `_events` give the sets of custom fields.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}" },
  input: byCollectionSchema,
  output: collectionSchema,
  run: (context, { key }) => readBlueprint(context, key),
});
