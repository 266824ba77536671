import { flagSchema } from "@/lib/core/schemas";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byRecordSchema, recordSchema } from "../schema";
import { loadCollection } from "./storage/collections";
import { presentOne } from "./write/report";

export const getRecord = defineOperation({
  name: "records.get",
  summary: "Get a record. One in the trash is found only with `trashed=true`.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}/records/{id}" },
  input: byRecordSchema.extend({ trashed: flagSchema.default(false) }),
  output: recordSchema,
  run: async (context, { key, id, trashed }) => presentOne(context, await loadCollection(context, key), id, trashed),
});
