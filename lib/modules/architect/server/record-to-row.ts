import { invalidField } from "@/lib/core/errors";
import { localise, type LocalisedText } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import type { Field } from "@/lib/modules/collections/schema";
import type { ReadRecord } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { type Column, isText } from "../schema";

export interface Mapping {
  column: Column;
  field: Field;
}

/** The id of the row that a record became. */
export async function rowIdOf({ db }: Context, resource: string, record_id: string): Promise<string | undefined> {
  return (await db.movedRecord.findFirst({ where: { record_id, resource } }))?.row_id;
}

async function valueOf(context: Context, record: ReadRecord, { column, field }: Mapping): Promise<unknown> {
  const value = record.values[field.key];
  if (value == null) return column.nullable ? null : undefined;
  if (column.relation) {
    const { table } = column.relation;
    const id = await rowIdOf(context, table, String(value));
    if (id) return id;
    throw invalidField(column.name, msg("architect.move.related_first", { column: column.name, table }));
  }
  if (field.type === "relation" && column.type !== "record") return record.labels[field.key];
  if (field.translatable) return localise(value as LocalisedText, ...context.workspace.locales);
  return isText(column.type) && typeof value !== "object" ? String(value) : value;
}

/** A record's values as the input of the resource's own operations. */
export async function toRow(context: Context, record: ReadRecord, mappings: Mapping[]): Promise<object> {
  const row: Record<string, unknown> = {};
  for (const mapping of mappings) row[mapping.column.name] = await valueOf(context, record, mapping);
  return row;
}
