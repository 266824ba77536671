import { z } from "zod";
import { filterOptionSchema, optionsQuerySchema } from "@/lib/core/paging";
import { flagSchema } from "@/lib/core/schemas";
import { cachedOptions } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema } from "../schema";
import { conditionsFor } from "./query/conditions";
import { findOptions } from "./query/options";
import { loadCollection } from "./storage/collections";

export const listRecordOptions = defineOperation({
  name: "records.options",
  summary: "List a field's values, with counts, among the records that the search and the other filters leave.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}/options/{field}" },
  input: optionsQuerySchema.extend({
    ...byCollectionSchema.shape,
    trashed: flagSchema.default(false),
    blank: flagSchema.default(false),
  }),
  output: z.array(filterOptionSchema),
  run: (context, query) =>
    cachedOptions(context, ["records", query], async () => {
      const { key, trashed, search, filter, ...request } = query;
      const source = { collection: await loadCollection(context, key), trashed };
      const others = new Map(Object.entries(filter));
      const chosen = others.get(request.field);
      others.delete(request.field);
      const conditions = await conditionsFor(context, source, { search, filter: Object.fromEntries(others) });
      return findOptions(context, source, { ...request, conditions, chosen });
    }),
});
