import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema, recordSchema, valuesSchema } from "../schema";
import { lockCollection } from "./storage/collections";
import { applyRow, auditRecords, emitRecordEvents, presentOne } from "./write/report";

export const createRecord = defineOperation({
  name: "records.create",
  summary: "Add a record, with `values` by field key.",
  permission: collectionPermissions.write,
  route: { method: "POST", path: "/collections/{key}/records", status: 201 },
  input: byCollectionSchema.extend({ values: valuesSchema }),
  output: recordSchema,
  async run(context, { key, values }) {
    const collection = await lockCollection(context, key);
    const { id } = await applyRow(context, collection, { values });
    auditRecords(context, collection, [id]);
    await emitRecordEvents(context, collection, "created", [id]);
    return presentOne(context, collection, id);
  },
});
