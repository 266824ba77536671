import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import { type Field, titleField } from "@/lib/modules/collections/schema";
import { findCollection, lookupRecords, type StoredCollection } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { canMatchOn } from "../plan/propose";
import type { BoundColumn, BoundPlan } from "./bind-plan";
import { reject, type Row } from "./row";

const RECORD_ID = /^rec_[\da-z]{22}$/;

/** For each text, the records of a relation's target that have it as their title or else as a unique value. */
export async function findByName(
  context: Context,
  field: Field,
  target: StoredCollection,
  names: string[],
): Promise<Map<string, string[]>> {
  const matches = new Map<string, string[]>();
  for (const by of new Set([titleField(target, field.title_field), ...target.fields.filter(({ unique }) => unique)])) {
    const texts = [...new Set(names)].filter((text) => !matches.get(text)?.length);
    if (!by || !texts.length || !canMatchOn(context.actor, target, by)) continue;
    const found = await lookupRecords(context, target.id, by.key, texts);
    texts.forEach((text, i) => matches.set(text, found[i] ?? []));
  }
  return matches;
}

async function resolve(context: Context, { field, header }: BoundColumn, rows: Row[]): Promise<void> {
  const textIn = ({ values }: Row): string => values[field.key] as string;
  // An id is passed on as it is: the collection checks that it is this workspace's.
  const naming = rows.filter((row) => typeof row.values[field.key] === "string" && !RECORD_ID.test(textIn(row)));
  const target = naming.length && field.collection ? await findCollection(context, field.collection) : null;
  if (!target) return;

  const matches = await findByName(context, field, target, naming.map(textIn));
  const collection = localise(target.name, context.actor.locale);
  for (const row of naming) {
    const ids = matches.get(textIn(row)) ?? [];
    if (ids.length === 1) row.values[field.key] = ids[0];
    else reject(row, header, msg("imports.row.relation", { count: ids.length, collection }));
  }
}

/** Replaces the text in relation columns with the one record that has it as its title or a unique value. */
export async function resolveRelations(context: Context, { columns }: BoundPlan, rows: Row[]): Promise<void> {
  for (const column of columns) if (column.field.type === "relation") await resolve(context, column, rows);
}
