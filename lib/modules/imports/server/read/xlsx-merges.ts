import { type SourceCell, type SourceRow, unreadable } from "./source";
import type { ZipEntry } from "./zip-archive";

export interface Merge {
  column: number;
  firstRow: number;
  lastRow: number;
}

const MERGE = /mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']/g;
const LONGEST_MERGE = 64;

/** A is 0. Stops at the first digit, so it takes a whole reference too. */
export function columnIndex(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = column * 26 + (reference.charCodeAt(i) & 31);
  return column - 1;
}

/** Merges that span rows. A sheet lists them after its cells, so they take a quick pass of their own. */
export async function readMerges(sheet: ZipEntry): Promise<Merge[]> {
  const merges: Merge[] = [];
  let tail = "";
  try {
    for await (const chunk of (await sheet.open()) as AsyncIterable<Buffer>) {
      const text = tail + chunk.toString("latin1");
      let consumed = text.length - LONGEST_MERGE;
      for (const { 0: whole, 1: letters = "", 2: first, 3: last, index } of text.matchAll(MERGE)) {
        if (first !== last)
          merges.push({ column: columnIndex(letters), firstRow: Number(first), lastRow: Number(last) });
        consumed = Math.max(consumed, index + whole.length);
      }
      tail = text.slice(Math.max(0, consumed));
    }
  } catch {
    throw unreadable("imports.read.damaged_workbook");
  }
  return merges.sort((a, b) => a.firstRow - b.firstRow);
}

/** Gives a merged cell's value to each row beside it, as a person reads it. Call it for rows in order. */
export function mergeFiller(merges: Merge[]): (row: SourceRow) => void {
  let next = 0;
  let open: { merge: Merge; cell: SourceCell }[] = [];
  return ({ number, cells }) => {
    if (open.length) open = open.filter(({ merge }) => merge.lastRow >= number);
    for (const { merge, cell } of open) cells[merge.column] ||= cell;
    for (let merge = merges[next]; merge && merge.firstRow <= number; merge = merges[++next]) {
      const cell = merge.firstRow === number && cells[merge.column];
      if (cell) open.push({ merge, cell });
    }
  };
}
