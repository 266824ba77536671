import type { Workspace } from "@/lib/core/actor";
import { recordCell } from "@/lib/modules/exports/server";
import { textOf, trimCell } from "../read/source";
import { cellValue } from "../values/cell-value";
import type { BoundColumn, BoundPlan } from "./bind-plan";
import { isMaskedCell } from "./masks";
import { reject, type Row, warn } from "./row";

const NO_IMAGES = new Map();

/** What an export would have put in the cell. */
function storedText({ record }: Row, column: BoundColumn, workspace: Workspace): string | undefined {
  if (!record) return undefined;
  const cell = recordCell(column, record, { workspace, images: NO_IMAGES });
  return trimCell(typeof cell === "object" ? (cell?.date ?? "") : String(cell ?? ""));
}

function assign({ values }: Row, { field: { key }, locale }: BoundColumn, value: unknown): void {
  values[key] = locale ? { ...(Object.hasOwn(values, key) && (values[key] as object)), [locale]: value ?? "" } : value;
}

function readCell(row: Row, column: BoundColumn, plan: BoundPlan, workspace: Workspace): void {
  const { field, header, index } = column;
  const cell = row.cells[index];
  const text = textOf(cell);
  const stored = storedText(row, column, workspace);
  const isReal = row.record && !Object.hasOwn(row.record.concealed, field.key);
  if (!(isReal && text === stored) && isMaskedCell(text, field, plan, stored)) return void row.masked.push(header);
  // Equal to its own export, so nothing that text cannot show (which of two namesakes, outer spaces) is lost.
  const readsAlike = !(column.decimal_mark === "comma" && typeof cell === "string");
  if (text === stored && readsAlike) return;

  if (!cell) {
    // A CSV row that stops short says nothing about the rest.
    const absent = cell === undefined && plan.width !== null;
    const numbered = field.type === "auto_number";
    if (row.record && !absent && !plan.keep_blanks && !numbered) assign(row, column, null);
    return;
  }
  const read = cellValue(cell, field.type, column);
  if ("problem" in read) return reject(row, header, read.problem);
  if (read.warning) warn(row, header, read.warning);
  assign(row, column, read.value);
}

/** Turns a row's cells into values, but for images. */
export function readCells(row: Row, plan: BoundPlan, workspace: Workspace): void {
  for (const column of plan.columns) {
    if (column.field.type === "image" || (column === plan.match && row.matchedLoosely)) continue;
    readCell(row, column, plan, workspace);
  }
}
