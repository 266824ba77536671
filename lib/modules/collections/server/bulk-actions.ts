import { z } from "zod";
import { AppError } from "@/lib/core/errors";
import { msg, translate } from "@/lib/core/messages";
import { selectionSchema } from "@/lib/core/paging";
import { defineOperation } from "@/lib/platform/operation";
import { collectionPermissions } from "../manifest";
import { byCollectionSchema, findField, valuesSchema } from "../schema";
import { selectForBulk } from "./query/select";
import { lockCollection, nameOf } from "./storage/collections";
import { inChunks } from "./storage/records";
import { applyRows } from "./write/apply-rows";
import { authoriseRestoring } from "./write/refused-blocks";
import { auditRecords, emitRecordEvents, presentOne } from "./write/report";
import { eraseStored, setTrashed } from "./write/trash";

const input = byCollectionSchema.extend({ selection: selectionSchema });
/** How many records changed. */
const output = z.object({ count: z.number() });

export const editRecords = defineOperation({
  name: "records.edit",
  summary: "Set the same values on the selected records: on all of them, or on none.",
  permission: collectionPermissions.write,
  route: { method: "PATCH", path: "/collections/{key}/records" },
  input: input.extend({ values: valuesSchema }),
  output,
  async run(context, { key, selection, values }) {
    const collection = await lockCollection(context, key);
    const updated: string[] = [];
    for (const ids of inChunks(await selectForBulk(context, { collection }, selection))) {
      for (const { id = "", status, problems } of await applyRows(
        context,
        collection,
        ids.map((each) => ({ id: each, values })),
      )) {
        if (status === "updated") updated.push(id);
        const [name = "", [first] = []] = Object.entries(problems)[0] ?? [];
        if (!first) continue;
        const [field, { title }] = [findField(collection, name), await presentOne(context, collection, id)];
        const words = {
          title,
          field: field ? nameOf(context, field) : name,
          problem: translate(first, context.actor.locale),
        };
        throw new AppError("invalid", msg("collections.errors.in_record", words), {
          fields: { [`values.${name}`]: [first] },
        });
      }
    }
    auditRecords(context, collection, updated, updated.length ? Object.keys(values) : []);
    await emitRecordEvents(context, collection, "updated", updated);
    return { count: updated.length };
  },
});

export const trashRecords = defineOperation({
  name: "records.trash",
  summary: "Move the selected records to the trash.",
  permission: collectionPermissions.delete,
  route: { method: "POST", path: "/collections/{key}/trash" },
  input,
  output,
  async run(context, { key, selection }) {
    const collection = await lockCollection(context, key);
    const ids = await setTrashed(context, collection, await selectForBulk(context, { collection }, selection), true);
    auditRecords(context, collection, ids);
    await emitRecordEvents(context, collection, "deleted", ids);
    return { count: ids.length };
  },
});

export const restoreRecords = defineOperation({
  name: "records.restore",
  summary: "Bring the selected records back from the trash.",
  permission: collectionPermissions.delete,
  route: { method: "POST", path: "/collections/{key}/trash/restore" },
  input,
  output,
  async run(context, { key, selection }) {
    const collection = await lockCollection(context, key);
    const selected = await selectForBulk(context, { collection, trashed: true }, selection);
    await authoriseRestoring(context, collection, selected);
    const ids = await setTrashed(context, collection, selected, false);
    auditRecords(context, collection, ids);
    await emitRecordEvents(context, collection, "created", ids);
    return { count: ids.length };
  },
});

export const eraseRecords = defineOperation({
  name: "records.erase",
  summary: "Erase the selected records of the trash for good, with their history and their images.",
  permission: collectionPermissions.erase,
  route: { method: "POST", path: "/collections/{key}/trash/erase" },
  input,
  output,
  async run(context, { key, selection }) {
    const collection = await lockCollection(context, key);
    const ids = await eraseStored(
      context,
      collection,
      await selectForBulk(context, { collection, trashed: true }, selection),
    );
    auditRecords(context, collection, ids);
    return { count: ids.length };
  },
});
