import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { flagSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema, recordSchema } from "../schema";
import { present } from "./privacy/present";
import { findIds } from "./query/find-ids";
import { queryFor } from "./query/select";
import { loadCollection } from "./storage/collections";
import { fetchRecords } from "./storage/records";

export const listRecords = defineOperation({
  name: "records.list",
  summary: "List a collection's records, oldest first without `sort`; or, with `trashed=true`, its trash.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}/records" },
  input: listQuerySchema
    .omit({ paging: true, cursor: true })
    .extend({ ...byCollectionSchema.shape, trashed: flagSchema.default(false) }),
  output: pageSchema(recordSchema),
  async run(context, { key, trashed, ...query }) {
    const collection = await loadCollection(context, key);
    const { ids, total } = await findIds(
      context,
      await queryFor(context, { collection, trashed }, query),
      pageWindow(query),
    );
    return toPage(await present(context, collection, await fetchRecords(context, collection, ids)), total, query);
  },
});
