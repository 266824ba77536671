import { Readable } from "node:stream";
import JSZip from "jszip";
import type { Cell, Table } from "./table";
import { SHEET_PATH, SPREADSHEET_NAMESPACE, STYLE, workbookParts, XML_DECLARATION } from "./xlsx-parts";
import { columnLetters, escapeXlsxText } from "./xlsx-text";

/** Excel's limit, less the header. */
export const MAX_XLSX_ROWS = 1_048_575;
/** Excel counts days from here, and has no true date before March 1900. */
const EPOCH = Date.UTC(1899, 11, 30);
const FIRST_DATE = "1900-03-01";
const DAY_MS = 86_400_000;

function cellXml(cell: Cell, reference: string, textStyle: number): string {
  if (cell == null || cell === "") return "";
  if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
  if (typeof cell === "boolean") return `<c r="${reference}" t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === "object" && cell.date >= FIRST_DATE) {
    return `<c r="${reference}" s="${STYLE.date}"><v>${(Date.parse(cell.date) - EPOCH) / DAY_MS}</v></c>`;
  }
  const text = escapeXlsxText(typeof cell === "object" ? cell.date : cell);
  return `<c r="${reference}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

function rowXml(cells: Cell[], number: number, textStyle: number): string {
  return `<row r="${number}">${cells.map((cell, i) => cellXml(cell, columnLetters(i) + number, textStyle)).join("")}</row>`;
}

/** Wide enough for the first rows, since widths must be written before any row. */
function columnsXml(header: string[], rows: Cell[][]): string {
  const columns = header.map((title, i) => {
    const longest = rows.reduce((most, row) => Math.max(most, typeof row[i] === "string" ? row[i].length : 0), 0);
    const width = Math.min(50, Math.max(10, title.length, longest) + 2);
    return `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`;
  });
  return columns.length ? `<cols>${columns.join("")}</cols>` : "";
}

function sheetStart(header: string[], firstRows: Cell[][]): string {
  const frozenHeader = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  return (
    `${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">` +
    `<sheetViews><sheetView workbookViewId="0">${frozenHeader}</sheetView></sheetViews>` +
    `${columnsXml(header, firstRows)}<sheetData>${rowXml(header, 1, STYLE.header)}`
  );
}

async function* sheetXml({ header, batches }: Table): AsyncGenerator<Buffer> {
  let number = 1;
  for await (const rows of batches) {
    if (!rows.length) continue;
    if (number === 1) yield Buffer.from(sheetStart(header, rows));
    yield Buffer.from(rows.map((row) => rowXml(row, ++number, STYLE.text)).join(""));
  }
  yield Buffer.from(`${number === 1 ? sheetStart(header, []) : ""}</sheetData></worksheet>`);
}

export async function* writeXlsx(table: Table): AsyncGenerator<Buffer> {
  const zip = new JSZip();
  const options = { createFolders: false };
  for (const [path, xml] of Object.entries(workbookParts(table.name))) zip.file(path, XML_DECLARATION + xml, options);
  const sheet = Readable.from(sheetXml(table), { objectMode: false });
  zip.file(SHEET_PATH, sheet, options);
  try {
    yield* new Readable().wrap(
      zip.generateNodeStream({ streamFiles: true, compression: "DEFLATE", compressionOptions: { level: 1 } }),
    );
  } finally {
    sheet.destroy();
  }
}
