import { guardFormula } from "./formula-guard";
import type { Cell, Table } from "./table";

// Semicolons and tabs too: they separate cells in some countries' spreadsheets.
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;
/** Without it Excel reads UTF-8 as a legacy code page. */
const BYTE_ORDER_MARK = "\uFEFF";

function csvCell(cell: Cell): string {
  if (cell == null) return "";
  if (typeof cell === "object") return cell.date;
  if (typeof cell !== "string") return String(cell);
  const text = guardFormula(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvLine(cells: Cell[]): string {
  return `${cells.map(csvCell).join(",")}\r\n`;
}

export async function* writeCsv({ header, batches }: Table): AsyncGenerator<Buffer> {
  yield Buffer.from(BYTE_ORDER_MARK + csvLine(header));
  for await (const rows of batches) if (rows.length) yield Buffer.from(rows.map(csvLine).join(""));
}
