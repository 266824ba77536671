import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byRecordSchema, recordSchema } from "../schema";
import { lockCollection } from "./storage/collections";
import { auditRecords, emitRecordEvents, presentOne, requireRecord } from "./write/report";
import { setTrashed } from "./write/trash";

export const deleteRecord = defineOperation({
  name: "records.delete",
  summary: "Move a record to the trash.",
  permission: collectionPermissions.delete,
  route: { method: "DELETE", path: "/collections/{key}/records/{id}" },
  input: byRecordSchema,
  output: recordSchema,
  async run(context, { key, id }) {
    const collection = await lockCollection(context, key);
    await requireRecord(context, collection, id);
    await setTrashed(context, collection, [id], true);
    auditRecords(context, collection, [id]);
    await emitRecordEvents(context, collection, "deleted", [id]);
    return presentOne(context, collection, id, true);
  },
});
