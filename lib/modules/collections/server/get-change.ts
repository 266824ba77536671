import { found } from "@/lib/core/errors";
import { idSchema, type WorkStatus } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema, changeProgressSchema } from "../schema";
import { readBlueprint } from "./blueprint/open-blueprint";

export const getChange = defineOperation({
  name: "conversions.get",
  summary: "Follow the conversion of a collection's records, by its `change_id`.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}/changes/{id}" },
  input: byCollectionSchema.extend({ id: idSchema }),
  output: changeProgressSchema,
  async run(context, { key, id }) {
    const { id: collection_id, conversion, record_count, trash_count } = await readBlueprint(context, key);
    found(await context.db.collectionRevision.findFirst({ where: { id, collection_id }, select: { id: true } }));
    const total_count = record_count + trash_count;
    const running = conversion?.id === id ? conversion : null;
    const status: WorkStatus = !running ? "completed" : running.completed_count ? "processing" : "pending";
    return { id, status, total_count, completed_count: running?.completed_count ?? total_count };
  },
});
