import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { flagSchema } from "@/lib/core/schemas";
import { authorise } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema } from "../schema";
import { allCollections, lockCollection, nameOf } from "./storage/collections";
import { CHUNK_SIZE } from "./storage/records";
import { eraseChunk, retire } from "./write/erase-collection";

export const deleteCollection = defineOperation({
  name: "collections.delete",
  summary: "Delete a collection. One that holds records needs `consent`.",
  permission: collectionPermissions.design,
  route: { method: "DELETE", path: "/collections/{key}" },
  input: byCollectionSchema.extend({ consent: flagSchema.default(false) }),
  output: z.object({ id: z.string() }),
  async run(context, { key, consent }) {
    const collection = await lockCollection(context, key);
    const { id } = collection;
    const [name, count] = [nameOf(context, collection), collection.record_count + collection.trash_count];
    for (const other of await allCollections(context)) {
      const link = other.id !== id && other.fields.find((field) => field.collection === collection.key);
      if (link)
        throw new AppError(
          "conflict",
          msg("collections.errors.related", { field: nameOf(context, link), name: nameOf(context, other) }),
        );
    }
    if (count) authorise(context.actor, collectionPermissions.erase);
    if (count && !consent) throw new AppError("conflict", msg("collections.errors.has_records", { name, count }));

    if (count > CHUNK_SIZE) await retire(context, collection);
    else while (await eraseChunk(context, collection));
    context.audit({ target_id: id, label: name, before: { name, records: count } });
    return { id };
  },
});
