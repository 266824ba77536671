import { z } from "zod";
import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { flagSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema, MAX_FIELDS, recordSchema } from "../schema";
import { present } from "./privacy/present";
import { findIds } from "./query/find-ids";
import { searchInFields } from "./query/search-in-fields";
import { queryFor } from "./query/select";
import { loadCollection } from "./storage/collections";
import { fetchRecords } from "./storage/records";

export const listRecords = defineOperation({
  name: "records.list",
  summary: "List a collection's records, oldest first without `sort`; or, with `trashed=true`, its trash.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}/records" },
  input: listQuerySchema.omit({ paging: true, cursor: true }).extend({
    ...byCollectionSchema.shape,
    trashed: flagSchema.default(false),
    search_in: z.array(z.string()).max(MAX_FIELDS).optional().describe("Limits `search` to these fields."),
  }),
  output: pageSchema(recordSchema),
  async run(context, { key, trashed, search_in, ...query }) {
    const collection = await loadCollection(context, key);
    const source = { collection, trashed };
    const wanted = await queryFor(context, source, search_in ? { ...query, search: undefined } : query);
    if (search_in && query.search) wanted.conditions.push(searchInFields(context, source, search_in, query.search));
    const { ids, total } = await findIds(context, wanted, pageWindow(query));
    return toPage(await present(context, collection, await fetchRecords(context, collection, ids)), total, query);
  },
});
