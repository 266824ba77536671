import { z } from "zod";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byRecordSchema, relatedRecordsSchema } from "../schema";
import { seesPlainly } from "./privacy/access";
import { titleMaker } from "./privacy/present";
import { findIds } from "./query/find-ids";
import { queryFor } from "./query/select";
import { allCollections, isCustomSet, loadCollection, nameOf } from "./storage/collections";
import { fetchRecords } from "./storage/records";
import { requireRecord } from "./write/report";

const SHOWN = 10;

export const listRelatedRecords = defineOperation({
  name: "records.related",
  summary: "For each relation that can point at a record: how many records do, and the first few.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}/records/{id}/related" },
  input: byRecordSchema,
  output: z.array(relatedRecordsSchema),
  async run(context, { key, id }) {
    const target = await loadCollection(context, key);
    await requireRecord(context, target, id, true);
    const groups = [];
    for (const collection of await allCollections(context)) {
      if (isCustomSet(collection) || collection.conversion) continue;
      for (const field of collection.fields) {
        if (field.collection !== target.key || !seesPlainly(context.actor, field, collection.privacy_settings))
          continue;
        const query = await queryFor(context, { collection }, { filter: { [field.id]: [id] } });
        const { ids, total } = await findIds(context, query, { skip: 0, take: SHOWN });
        const titleOf = titleMaker(context, collection);
        const records = (await fetchRecords(context, collection, ids)).map((record) => ({
          id: record.id,
          title: titleOf(record.values),
        }));
        groups.push({
          collection: collection.key,
          name: nameOf(context, collection),
          field: field.key,
          label: nameOf(context, field),
          total,
          records,
        });
      }
    }
    return groups;
  },
});
