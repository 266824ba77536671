import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { authorise, type Context } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { type Collection, collectionSchema } from "../schema";
import { allCollections, isCustomSet, nameOf } from "./storage/collections";
import { fold } from "./storage/keys";

/** Every collection, oldest first. */
export async function loadCollections(context: Context): Promise<Collection[]> {
  authorise(context.actor, collectionPermissions.read);
  return (await allCollections(context)).filter((collection) => !isCustomSet(collection));
}

export const listCollections = defineOperation({
  name: "collections.list",
  summary: "List the collections, oldest first. `sort` takes `name`, `record_count` or `created_at`.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections" },
  input: listQuerySchema,
  output: pageSchema(collectionSchema),
  async run(context, query) {
    const { search = "", sort = "" } = query;
    const all = await loadCollections(context);
    const matching = all.filter((collection) =>
      fold(`${nameOf(context, collection)}\n${collection.key}`).includes(fold(search)),
    );
    if (sort.endsWith("name"))
      matching.sort((a, b) => nameOf(context, a).localeCompare(nameOf(context, b), context.actor.locale));
    if (sort.endsWith("record_count")) matching.sort((a, b) => a.record_count - b.record_count);
    if (sort.startsWith("-")) matching.reverse();
    const { skip, take } = pageWindow(query);
    return toPage(matching.slice(skip, skip + take), matching.length, query);
  },
});
