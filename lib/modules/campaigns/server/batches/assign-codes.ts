import { found, invalidField } from "@/lib/core/errors";
import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import { BLANK } from "@/lib/core/paging";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { type Collection, type Field, findField, keyFromLabel } from "@/lib/modules/collections/schema";
import {
  loadCollection,
  readRecords,
  selectRecordIds,
  updateCollection,
  writeRecords,
} from "@/lib/modules/collections/server";
import { authorise, type Context } from "@/lib/platform/context";
import type { CodeBatch as BatchRow } from "@/lib/platform/db";
import { defineOperation } from "@/lib/platform/operation";
import { campaignPermissions } from "../../manifest";
import { assignCodesSchema, codeBatchSchema, MAX_BATCH_SIZE, normaliseCode, type SkippedRow } from "../../schema";
import { findCampaign } from "../campaign-rows";
import { openBatch, presentBatch } from "./batch-rows";
import { insertCodes, randomLengthOf, randomParts } from "./insert-codes";
import { defineListedJob } from "./listed-job";
import { assertHardToGuess } from "./odds";

/** A new code for each record, by the record's id. */
async function mintCodes(context: Context, batch: BatchRow, ids: string[]): Promise<Map<string, string>> {
  const minted = new Map<string, string>();
  for (let left = ids; left.length; left = left.filter((id) => !minted.has(id))) {
    const parts = randomParts(left.length, randomLengthOf(batch)).split(",");
    const drawn = [...new Set(parts)].map((part, index) => ({
      code: batch.prefix + part,
      record_id: found(left[index]),
    }));
    const added = await insertCodes(context, batch, drawn);
    for (const { code, record_id } of drawn) if (added.has(normaliseCode(code))) minted.set(record_id, code);
  }
  return minted;
}

async function assignChunk(context: Context, batch: BatchRow, ids: string[]): Promise<SkippedRow[]> {
  // Two batches filling one field take turns, so neither overwrites the other's codes.
  await context.db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${batch.field_id}, 0))`;
  const collection = await loadCollection(context, batch.collection_id ?? "");
  const { key } = found(findField(collection, batch.field_id ?? ""), msg("campaigns.errors.field_gone"));
  const records = new Map(
    (await readRecords(context, collection.id, ids, { privacy: "masked" })).map((record) => [record.id, record]),
  );
  const codes = await mintCodes(
    context,
    batch,
    ids.filter((id) => records.get(id)?.values[key] === null),
  );

  const rows = [...codes].map(([id, code]) => ({ id, values: { [key]: code } }));
  const results = await writeRecords(context, collection.id, rows);
  const refused = rows.filter((_, index) => results[index]?.status === "rejected").map(({ id }) => id);
  await context.db.code.deleteMany({ where: { batch_id: batch.id, record_id: { in: refused } } });

  // By place and not by name, which would be a copy of someone's data that erasing them would miss.
  const first = batch.completed_count + batch.skipped_count + 1;
  return ids.flatMap((id, index): SkippedRow[] => {
    const reason = !codes.has(id) ? "changed" : refused.includes(id) ? "refused" : undefined;
    return reason ? [{ row: first + index, code: "", reason }] : [];
  });
}

export const codeAssignment = defineListedJob<string>("codes.assign", 500, assignChunk);

/** The text field with that key or label, which is added if the collection has none. */
async function fieldFor(context: Context, collection: Collection, name: string): Promise<Field> {
  const key = keyFromLabel(name) || "code";
  const labelOf = (field: Field): string => localise(field.label, context.actor.locale);
  const existing =
    findField(collection, name) ??
    collection.fields.find((field) => labelOf(field) === name) ??
    findField(collection, key);
  if (existing?.type === "text" && !existing.translatable) return existing;
  if (existing) throw invalidField("field", msg("campaigns.errors.not_text", { label: labelOf(existing) }));
  const fields = [...collection.fields, { key, label: name, type: "text", unique: true }];
  return found(findField(await updateCollection.within(context, { key: collection.key, fields }), key));
}

export const assignCodes = defineOperation({
  name: "codes.assign",
  summary: "Give each record its own code, in a text field of its collection. Records that have a value there keep it.",
  permission: campaignPermissions.writeCodes,
  route: { method: "POST", path: "/campaigns/{id}/codes/assign", status: 202 },
  input: assignCodesSchema,
  output: codeBatchSchema,
  async run(context, { id, collection: name, field: fieldName, selection, prefix, length, ...rules }) {
    authorise(context.actor, collectionPermissions.write);
    await findCampaign(context, id);
    const collection = await loadCollection(context, name);
    const field = await fieldFor(context, collection, fieldName);
    const chosen = selection && new Set(await selectRecordIds(context, collection.id, selection));
    const blank = await selectRecordIds(context, collection.id, {
      matching: { filter: { [field.key]: [BLANK] } },
      except: [],
    });
    const ids = blank.filter((recordId) => chosen?.has(recordId) ?? true).slice(0, MAX_BATCH_SIZE);
    if (!ids.length) throw invalidField("collection", msg("campaigns.errors.nobody_lacks_one"));

    const shape = { prefix: prefix ?? "", length };
    await assertHardToGuess(context, { ...shape, count: ids.length });
    const source = {
      source_name: localise(collection.name, context.actor.locale),
      collection_id: collection.id,
      field_id: field.id,
    };
    const batch = await openBatch(context, id, rules, {
      kind: "records",
      total_count: ids.length,
      ...shape,
      ...source,
    });
    await codeAssignment.start(context, batch, ids);
    return presentBatch(context, batch);
  },
});
