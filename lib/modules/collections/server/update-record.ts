import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byRecordSchema, recordSchema, valuesSchema } from "../schema";
import { lockCollection } from "./storage/collections";
import { applyRow, auditRecords, emitRecordEvents, presentOne, requireRecord } from "./write/report";

export const updateRecord = defineOperation({
  name: "records.update",
  summary:
    "Change the given fields of a record; null clears one. With `version`, a newer save by someone else is refused.",
  permission: collectionPermissions.write,
  route: { method: "PATCH", path: "/collections/{key}/records/{id}" },
  input: byRecordSchema.extend({ values: valuesSchema, version: z.number().int().optional() }),
  output: recordSchema,
  async run(context, { key, id, values, version }) {
    const collection = await lockCollection(context, key);
    const record = await requireRecord(context, collection, id);
    if (version !== undefined && version !== record.version) {
      const last = await context.db.recordEdit.findFirst({ where: { record_id: id, version: record.version } });
      const reason = msg("collections.errors.stale_record", { actor: last?.actor_name ?? record.creator_name });
      throw new AppError("conflict", reason, {
        details: recordSchema.parse(await presentOne(context, collection, id)),
      });
    }
    const { changed } = await applyRow(context, collection, { id, values });
    auditRecords(context, collection, [id], changed);
    if (changed.length) await emitRecordEvents(context, collection, "updated", [id]);
    return presentOne(context, collection, id);
  },
});
