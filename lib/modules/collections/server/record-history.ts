import { z } from "zod";
import { found } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { listQuerySchema, pageSchema, pageWindow, toPage } from "@/lib/core/paging";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byRecordSchema, isSynced, recordSchema, recordVersionSchema } from "../schema";
import { present } from "./privacy/present";
import { loadCollection, lockCollection } from "./storage/collections";
import { versionsOf } from "./storage/edits";
import { applyRow, auditRecords, emitRecordEvents, presentOne, requireRecord } from "./write/report";

export const listRecordHistory = defineOperation({
  name: "record_versions.list",
  summary: "List a record's versions, newest first, under the fields and the privacy that hold now.",
  permission: collectionPermissions.read,
  route: { method: "GET", path: "/collections/{key}/records/{id}/history" },
  input: byRecordSchema.extend(listQuerySchema.pick({ page: true, per_page: true }).shape),
  output: pageSchema(recordVersionSchema),
  async run(context, { key, id, ...paging }) {
    const collection = await loadCollection(context, key);
    const record = await requireRecord(context, collection, id, true);
    const all = await versionsOf(context, collection, record);
    const { skip, take } = pageWindow(paging);
    const versions = all.slice(skip, skip + take);
    const shown = await present(
      context,
      collection,
      versions.map(({ values }) => ({ ...record, values })),
    );
    const page = versions.map((version, index) => {
      const { values, concealed, labels } = found(shown[index]);
      return { ...version, values, concealed, labels };
    });
    return toPage(page, all.length, paging);
  },
});

export const restoreRecordVersion = defineOperation({
  name: "record_versions.restore",
  summary: "Give a record the values of an earlier version, as a new version. Synced fields stay as they are.",
  permission: collectionPermissions.write,
  route: { method: "POST", path: "/collections/{key}/records/{id}/history/{version}/restore" },
  input: byRecordSchema.extend({ version: z.coerce.number<number | string>().int().min(1) }),
  output: recordSchema,
  async run(context, { key, id, version }) {
    const collection = await lockCollection(context, key);
    const versions = await versionsOf(context, collection, await requireRecord(context, collection, id));
    const wanted = found(
      versions.find((each) => each.version === version),
      msg("collections.errors.no_version"),
    );
    const since = new Set(versions.flatMap((each) => (each.version > version ? each.changed : [])));
    const differing = collection.fields.filter((field) => since.has(field.key));
    const local = differing.filter((field) => !isSynced(collection, field));
    // With nothing else to restore, the synced fields are tried, so that the refusal says why.
    const values = (local.length ? local : differing).map((field) => [field.key, wanted.values[field.id] ?? null]);
    const { changed } = await applyRow(
      context,
      collection,
      { id, values: Object.fromEntries(values) },
      { action: "restored" },
    );
    auditRecords(context, collection, [id], changed);
    if (changed.length) await emitRecordEvents(context, collection, "updated", [id]);
    return presentOne(context, collection, id);
  },
});
