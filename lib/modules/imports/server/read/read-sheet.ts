import { unescapeXlsxText } from "@/lib/platform/tables";
import { type SourceCell, type SourceRow, trimCell, unreadable } from "./source";
import { asShown, generalNumber } from "./xlsx-formats";
import { columnIndex, type Merge, mergeFiller } from "./xlsx-merges";
import type { Sheet, Workbook } from "./xlsx-workbook";
import { walkXml } from "./xlsx-xml";

const LAST_COLUMN = 16_383;

interface RawCell {
  type: string;
  style: number;
  content: string;
  formula: boolean;
}

function toCell({ type, style, content, formula }: RawCell, workbook: Workbook): SourceCell {
  if (type === "inlineStr" || type === "str") return trimCell(unescapeXlsxText(content));
  // A program wrote the formula and no spreadsheet has worked it out: its value is unknown, not blank.
  if (!content.trim()) return formula ? { kind: "error", text: "=…" } : "";
  if (type === "s") return trimCell(workbook.sharedString(Number(content)));
  if (type === "d") return { kind: "date", text: content.replace(/T00:00:00(\.0+)?Z?$/, "") };
  if (type === "b") {
    const value = content === "1" || content === "true";
    return { kind: "boolean", value, text: value ? "TRUE" : "FALSE" };
  }
  const value = Number(content);
  if (type === "e" || !Number.isFinite(value)) return { kind: "error", text: content };
  return (workbook.numberReaders[style] ?? generalNumber)(formula ? asShown(value) : value);
}

/** The rows that hold something. */
export async function* readSheet(workbook: Workbook, sheet: Sheet, merges: Merge[]): AsyncGenerator<SourceRow[]> {
  const fillMerged = mergeFiller(merges);
  let batch: SourceRow[] = [];
  let row: SourceRow = { number: 0, cells: [] };
  let raw: RawCell | undefined;
  let [column, capturing, inPhonetic] = [-1, false, false];

  const walk = walkXml(sheet.entry, {
    open(name, { r, t, s }) {
      if (name === "c") {
        column = r ? columnIndex(r) : column + 1;
        raw = { type: t ?? "n", style: Number(s ?? 0), content: "", formula: false };
      } else if (name === "row") {
        row = { number: r ? Number(r) : row.number + 1, cells: [] };
        column = -1;
      } else if (name === "f" && raw) raw.formula = true;
      else if (name === "rPh") inPhonetic = true;
      capturing = !inPhonetic && name === (raw?.type === "inlineStr" ? "t" : "v");
    },
    text(text) {
      if (capturing && raw) raw.content += text;
    },
    close(name) {
      capturing = false;
      if (name === "c" && raw) {
        if (column < 0 || column > LAST_COLUMN) throw unreadable("imports.read.damaged_workbook");
        const cell = toCell(raw, workbook);
        if (cell) row.cells[column] = cell;
        raw = undefined;
      } else if (name === "row" && row.cells.length) {
        if (!Number.isSafeInteger(row.number)) throw unreadable("imports.read.damaged_workbook");
        fillMerged(row);
        batch.push({ number: row.number, cells: Array.from(row.cells, (cell) => cell ?? "") });
      } else if (name === "rPh") inPhonetic = false;
    },
  });

  try {
    while (!(await walk.next()).done) {
      if (batch.length) yield batch;
      batch = [];
    }
  } finally {
    await walk.return(undefined);
  }
}
