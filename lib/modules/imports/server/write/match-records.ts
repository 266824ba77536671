import { msg } from "@/lib/core/messages";
import { lookupRecords, matchKey } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { withoutLeadingZeros } from "../photos/photo-index";
import { canMatchOn } from "../plan/propose";
import { textOf } from "../read/source";
import { cellValue } from "../values/cell-value";
import type { BoundColumn, BoundPlan } from "./bind-plan";
import { isMaskedCell } from "./masks";
import { isAlive, reject, type Row, warn } from "./row";
import { writersOf } from "./written-rows";

/** The records whose value is the row's but for leading zeros, leaving out those that this same file created. */
async function nearMatches(
  context: Context,
  plan: BoundPlan,
  column: BoundColumn,
  rows: Row[],
): Promise<Map<Row, string[]>> {
  const textIn = (row: Row): string => textOf(row.cells[column.index]);
  const numeric = column.field.type === "text" ? rows.filter((row) => withoutLeadingZeros(textIn(row))) : [];
  if (!numeric.length || !plan.collection.record_count) return new Map();
  const found = await lookupRecords(context, plan.collection.id, column.field.key, numeric.map(textIn), {
    ignoreLeadingZeros: true,
  });
  const writers = await writersOf(context, plan, found.flat());
  return new Map(numeric.map((row, i) => [row, (found[i] ?? []).filter((id) => !writers.get(id)?.created)]));
}

/** The value of each row's cell. A blank or faulty one matches nothing, and is dealt with later. */
function keysOf({ workspace }: Context, column: BoundColumn, rows: Row[]): Map<Row, unknown> {
  const { field } = column;
  const keys = new Map<Row, unknown>();
  for (const row of rows.filter(isAlive)) {
    const cell = row.cells[column.index];
    const read = cell ? cellValue(cell, field.type, column) : undefined;
    if (read && "value" in read && matchKey(field, read.value, workspace) !== null) keys.set(row, read.value);
  }
  return keys;
}

async function matchOn(context: Context, plan: BoundPlan, column: BoundColumn, rows: Row[]): Promise<void> {
  const { header, field } = column;
  for (const row of rows.filter(isAlive)) {
    const text = textOf(row.cells[column.index]);
    if (!text) warn(row, header, msg("imports.row.nothing_to_match"));
    else if (isMaskedCell(text, field, plan)) reject(row, header, msg("imports.row.masked_match"));
  }
  const keys = keysOf(context, column, rows);
  const keyed = [...keys.keys()];
  const exact = await lookupRecords(context, plan.collection.id, field.key, [...keys.values()]);
  const near = await nearMatches(
    context,
    plan,
    column,
    keyed.filter((_, i) => !exact[i]?.length),
  );
  const writers = await writersOf(context, plan, [...exact, ...near.values()].flat());
  const earlier = new Map([...writers].map(([id, { row }]) => [id, row]));

  for (const [i, row] of keyed.entries()) {
    const ids = near.get(row) ?? exact[i] ?? [];
    const [id] = ids;
    const identity = id ?? `new ${matchKey(field, keys.get(row), context.workspace)}`;
    const first = earlier.get(identity);
    if (ids.length > 1) reject(row, header, msg("imports.row.several_records", { count: ids.length }));
    else if (first) reject(row, header, msg("imports.row.duplicate", { row: first }));
    else earlier.set(identity, row.number);
    row.recordId = ids.length > 1 ? undefined : id;
    row.matchedLoosely = Boolean(id) && near.has(row);
    if (row.matchedLoosely && isAlive(row)) warn(row, header, msg("imports.row.leading_zeros"));
  }
}

/** A unique field would let 123 in beside 00123, and the same person would be there twice. */
async function refuseNearDuplicates(
  context: Context,
  plan: BoundPlan,
  column: BoundColumn,
  rows: Row[],
): Promise<void> {
  const near = await nearMatches(
    context,
    plan,
    column,
    rows.filter((row) => isAlive(row) && !row.recordId),
  );
  const suspects = [...near.keys()].filter((row) => near.get(row)?.length);
  if (!suspects.length) return;
  const texts = suspects.map((row) => textOf(row.cells[column.index]));
  const exact = await lookupRecords(context, plan.collection.id, column.field.key, texts);
  for (const row of suspects.filter((_, i) => !exact[i]?.length)) {
    warn(row, column.header, msg("imports.row.zeros_lost"));
    reject(row, column.header, msg("imports.row.near_duplicate"));
  }
}

/** Gives each row the record that it updates, and rejects one that repeats another or could mean several. */
export async function matchRecords(context: Context, plan: BoundPlan, rows: Row[]): Promise<void> {
  if (plan.match) await matchOn(context, plan, plan.match, rows);
  for (const column of plan.columns) {
    const guarded =
      column.field.unique && column !== plan.match && canMatchOn(context.actor, plan.collection, column.field);
    if (guarded) await refuseNearDuplicates(context, plan, column, rows);
  }
}
