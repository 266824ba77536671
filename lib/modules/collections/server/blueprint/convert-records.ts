import { z } from "zod";
import { msg } from "@/lib/core/messages";
import { idSchema } from "@/lib/core/schemas";
import { notify } from "@/lib/modules/notifications/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { diffFields, type Field, type FieldChange, isPrivate, sameValue } from "../../schema";
import { hideFileNames } from "../privacy/file-names";
import { findBlueprintHolder, nameOf, screenOf, type StoredCollection } from "../storage/collections";
import { searchText } from "../storage/keys";
import { CHUNK_SIZE, scanRecords } from "../storage/records";
import { reindexValues } from "../storage/value-index";
import { carryValues, convertsValues } from "./carry-values";

function rewordsOptions({ options: old = [] }: Field, { options = [] }: Field): boolean {
  const kept = old.every(({ value, label }) =>
    options.some((option) => option.value === value && sameValue(option.label, label)),
  );
  return !kept || (!old.length && options.length > 0);
}

/** Whether the records' values, or only their search text, must be written again. */
export function needsRewrite(change: FieldChange): boolean {
  const { before, after, properties } = change;
  if (convertsValues(change)) return true;
  if (!before || !after) return false;
  return (
    isPrivate(before) !== isPrivate(after) ||
    rewordsOptions(before, after) ||
    properties.includes("prefix") ||
    properties.includes("digits")
  );
}

/** Brings the next chunk of a locked collection to its blueprint, and says whether any remain. */
export async function convertChunk(context: Context, collection: StoredCollection): Promise<boolean> {
  const { db, workspace } = context;
  const { conversion, fields, counters } = collection;
  if (!conversion) return false;
  const changes = diffFields({ fields: conversion.previous }, collection).filter(convertsValues);
  const numbered = changes.flatMap(({ after }) => (after?.type === "auto_number" ? after.id : []));
  const carry = carryValues(conversion.previous, fields, workspace);

  const stored = await scanRecords(context, collection, conversion.cursor);
  const converted = stored.map((record) => {
    const { values } = carry(record.values);
    for (const id of numbered) values[id] ??= counters[id] = (counters[id] ?? 0) + 1;
    return { ...record, values, search: searchText(fields, values, workspace) };
  });
  const different = converted.filter(
    (record, index) => record.search !== stored[index]?.search || !sameValue(record.values, stored[index]?.values),
  );
  await db.$executeRaw`
    UPDATE records SET "values" = given."values", search = given.search
    FROM jsonb_to_recordset(${JSON.stringify(different)}::jsonb) AS given (id text, "values" jsonb, search text)
    WHERE records.id = given.id`;
  await reindexValues(
    context,
    changes.flatMap(({ before, after }) => after ?? before ?? []),
    converted,
  );
  const wasOpen = (field: Field): boolean => conversion.previous.some((old) => old.id === field.id && !isPrivate(old));
  if (fields.some((field) => isPrivate(field) && wasOpen(field)))
    await hideFileNames(context, collection, converted, wasOpen);

  const removed = changes.flatMap(({ before, after }) => (before && !after ? before.id : []));
  if (removed.length) {
    await db.$executeRaw`UPDATE record_edits SET before = before - ${removed}::text[] WHERE record_id = ANY(${stored.map(({ id }) => id)}::text[])`;
  }

  const cursor = stored.length === CHUNK_SIZE ? stored.at(-1)?.id : undefined;
  const next = cursor ? { ...conversion, cursor, completed_count: conversion.completed_count + stored.length } : null;
  await db.collection.update({
    where: { id: collection.id },
    data: { counters, conversion: (next as Prisma.InputJsonObject | null) ?? Prisma.DbNull },
  });
  collection.conversion = next;
  return next !== null;
}

async function announce(context: Context, collection: StoredCollection): Promise<void> {
  await notify(context, {
    title: msg("collections.converted", { name: nameOf(context, collection) }),
    tone: "success",
    actions: [{ label: msg("collections.open"), path: screenOf(collection) }],
  });
}

/** Each chunk commits with its cursor, so a second run goes on where the first stopped. */
export const convertJob = defineJob({
  name: "collections.convert",
  payload: z.object({ collection_id: idSchema.optional() }),
  async run({ actor }, { collection_id }) {
    const step = async (context: Context): Promise<boolean> => {
      const where = { id: collection_id, conversion: { not: Prisma.DbNull } };
      const unfinished = await context.db.collection.findFirst({ where, select: { id: true } });
      const collection = unfinished && (await findBlueprintHolder(context, unfinished.id, true));
      if (collection?.conversion && !(await convertChunk(context, collection))) await announce(context, collection);
      return Boolean(collection);
    };
    while (await inWorkspace(actor, step));
  },
});

/** A collection takes no writes until its conversion ends, so one whose job gave up is taken up again. */
export const resumeConversions: Schedule = {
  job: convertJob,
  everySeconds: 600,
  due: Prisma.sql`SELECT DISTINCT workspace_id FROM collections WHERE conversion IS NOT NULL`,
};
