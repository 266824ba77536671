import { localise } from "@/lib/core/localised";
import { msg } from "@/lib/core/messages";
import { findField } from "@/lib/modules/collections/schema";
import { readRecords, writeRecords } from "@/lib/modules/collections/server";
import { deleteUnusedFiles } from "@/lib/modules/files/server";
import type { Context } from "@/lib/platform/context";
import type { Photo } from "../photos/photo-set";
import type { StoredPhoto } from "../photos/store-photos";
import { attachImages } from "./attach-images";
import type { BoundPlan } from "./bind-plan";
import { matchRecords } from "./match-records";
import { readCells } from "./read-cells";
import { resolveRelations } from "./resolve-relations";
import { isAlive, reject, type Row, warn } from "./row";
import { writersOf } from "./written-rows";

function checkShape(row: Row, { width, columns }: BoundPlan): void {
  if (!columns.some(({ index }) => row.cells[index])) return reject(row, null, msg("imports.row.nothing_to_import"));
  if (width === null || row.cells.length <= width) return;
  const cells = row.cells.findLastIndex(Boolean) + 1;
  if (cells > width) reject(row, null, msg("imports.row.too_many_cells", { cells, width }));
}

async function loadMatched(context: Context, { collection }: BoundPlan, rows: Row[]): Promise<void> {
  const ids = rows.filter(isAlive).flatMap(({ recordId }) => recordId ?? []);
  if (!ids.length) return;
  const records = await readRecords(context, collection.id, ids, { privacy: "compare" });
  const byId = new Map(records.map((record) => [record.id, record]));
  for (const row of rows) row.record = byId.get(row.recordId ?? "");
}

async function save(context: Context, plan: BoundPlan, rows: Row[]): Promise<void> {
  const { collection, columns, importId } = plan;
  const input = rows.map(({ recordId, values }) => ({ id: recordId, values }));
  const results = await writeRecords(context, collection.id, input, { source: importId, keepTranslations: true });
  const clashing = results.flatMap(({ clashes }) => Object.values(clashes));
  const writers = new Map([...(await writersOf(context, plan, clashing))].map(([id, { row }]) => [id, row]));
  const headerOf = (key: string): string | null =>
    columns.find(({ field }) => field.key === key)?.header ??
    (localise(findField(collection, key)?.label, context.actor.locale) || null);

  for (const [i, { status, id, problems, warnings, clashes }] of results.entries()) {
    const row = rows[i] as Row;
    row.outcome = status;
    row.recordId = id ?? row.recordId;
    if (id && status !== "rejected") writers.set(id, row.number);
    for (const [key, messages] of Object.entries(problems)) {
      const first = writers.get(clashes[key] ?? "");
      for (const message of first ? [msg("imports.row.duplicate", { row: first })] : messages)
        reject(row, headerOf(key), message);
    }
    for (const [key, messages] of Object.entries(warnings))
      for (const message of messages) warn(row, headerOf(key), message);
  }
}

/** Writes some rows in the caller's transaction, and leaves each with its outcome and its issues. */
export async function writeBatch(
  context: Context,
  plan: BoundPlan,
  rows: Row[],
  photos: Map<Photo, StoredPhoto>,
): Promise<void> {
  for (const row of rows) checkShape(row, plan);
  await matchRecords(context, plan, rows);
  await loadMatched(context, plan, rows);
  for (const row of rows.filter(isAlive)) readCells(row, plan, context.workspace);
  await resolveRelations(context, plan, rows);
  const files = await attachImages(context, plan, rows, photos);
  await save(context, plan, rows.filter(isAlive));
  if (files.length) await deleteUnusedFiles(context, files);
  // What would have been said of a row's photo is beside the point once the row is rejected.
  for (const row of rows)
    if (!isAlive(row)) row.issues = row.issues.filter(({ kind }) => kind === "error" || kind === "warning");
}
