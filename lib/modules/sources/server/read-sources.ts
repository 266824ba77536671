import { z } from "zod";
import { listQuerySchema, pageSchema } from "@/lib/core/paging";
import { byIdSchema } from "@/lib/core/schemas";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { byCollectionSchema } from "@/lib/modules/collections/schema";
import { findCollection, loadCollection } from "@/lib/modules/collections/server";
import { defineList } from "@/lib/platform/listing";
import { defineOperation } from "@/lib/platform/operation";
import { sourcePermissions } from "../manifest";
import { freshnessSchema, sourceSchema } from "../schema";
import { presentFreshness, presentSource } from "./present";
import { loadSource, unpackSource } from "./stored-source";

const sourceList = defineList({ model: "source", search: ["name", "url"], sorts: { name: "name", created_at: "id" } });

export const listSources = defineOperation({
  name: "sources.list",
  summary: "List the remote sources, each with its latest sync.",
  permission: sourcePermissions.manage,
  route: { method: "GET", path: "/sources" },
  input: listQuerySchema,
  output: pageSchema(sourceSchema),
  async run(context, query) {
    const { data, meta } = await sourceList.page(context, query, (window) => context.db.source.findMany(window));
    const sources = [];
    for (const row of data) {
      // A large collection that was deleted keeps its sources until its records are erased.
      if (await findCollection(context, row.collection_id))
        sources.push(await presentSource(context, unpackSource(row)));
    }
    return { data: sources, meta };
  },
});

export const getSource = defineOperation({
  name: "sources.get",
  summary: "Read a source. Its secret is never returned.",
  permission: sourcePermissions.manage,
  route: { method: "GET", path: "/sources/{id}" },
  input: byIdSchema,
  output: sourceSchema,
  run: async (context, { id }) => presentSource(context, await loadSource(context, id)),
});

export const listFreshness = defineOperation({
  name: "sources.freshness",
  summary: "List the sources that fill a collection, with the age of their data.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}/sources" },
  input: byCollectionSchema,
  output: z.array(freshnessSchema),
  async run(context, { key }) {
    const { db } = context;
    const { id: collection_id } = await loadCollection(context, key);
    const claims = await db.syncedField.findMany({ where: { collection_id }, distinct: "source_id" });
    const where = { id: { in: claims.map(({ source_id }) => source_id) } };
    const sources = [];
    for (const row of await db.source.findMany({ where, orderBy: { id: "asc" } }))
      sources.push(await presentFreshness(context, row));
    return sources;
  },
});
