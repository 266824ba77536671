import { invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { openSource, textOf } from "@/lib/modules/imports/server";
import {
  displayCode,
  isWellFormedCode,
  MAX_BATCH_SIZE,
  MAX_CODE_LENGTH,
  normaliseCode,
  type SkippedRow,
} from "../../schema";

/** A row, its code, and why the file alone shows that it must be skipped. */
export type FileCode = [row: number, code: string, problem?: SkippedRow["reason"]];

interface Row {
  number: number;
  cells: string[];
}

const HEADER_SEARCH_ROWS = 10;
// Importing a heading would make a code that anyone can guess, so the usual ones are all known. Best first.
const HEADINGS = [/^(?:\p{L}+[ _])*codes?$/iu, /^(?:voucher|coupon|serial|key|pin|token)s?(?:[ _](?:number|no\.?))?$/i];

/** Where the codes are: under a heading, in a numbered column, or in the only column there is. */
function locate(rows: Row[], column: string | undefined): { index: number; after: number } {
  const tests = column
    ? [(text: string) => text.toLowerCase() === column.toLowerCase()]
    : HEADINGS.map((heading) => (text: string) => heading.test(text));
  const filled = new Set(rows.flatMap(({ cells }) => cells.flatMap((text, index) => (text ? [index] : []))));
  const lone = filled.size === 1;
  for (const test of tests) {
    // In a plain list, a later row that looks like a heading is a code.
    const header = (lone && !column ? rows.slice(0, 1) : rows).find(({ cells }) => cells.some(test));
    if (header) return { index: header.cells.findIndex(test), after: header.number };
  }
  if (column && filled.has(Number(column) - 1)) return { index: Number(column) - 1, after: 0 };
  if (!column && lone) return { index: [...filled][0] ?? 0, after: 0 };
  const found = (rows[0]?.cells ?? []).filter(Boolean).slice(0, 12).map(shorten).join(", ");
  throw invalidField(
    "column",
    msg(column ? "campaigns.errors.no_such_column" : "campaigns.errors.which_column", { column: column ?? "", found }),
  );
}

function shorten(text: string): string {
  return text
    .slice(0, MAX_CODE_LENGTH * 2)
    .toWellFormed()
    .replaceAll("\0", "");
}

async function* filledRows(path: string): AsyncGenerator<Row> {
  const source = await openSource(path, {});
  try {
    for await (const batch of source.read()) {
      for (const { number, cells } of batch) if (cells.some(Boolean)) yield { number, cells: cells.map(textOf) };
    }
  } finally {
    source.close();
  }
}

/** The codes in a text, CSV or XLSX file. */
export async function readCodeFile(path: string, column?: string): Promise<FileCode[]> {
  const top: Row[] = [];
  for await (const row of filledRows(path)) if (top.push(row) === HEADER_SEARCH_ROWS) break;
  if (!top.length) throw invalidField("file", msg("campaigns.errors.no_codes"));
  const { index, after } = locate(top, column);

  const codes: FileCode[] = [];
  const seen = new Set<string>();
  for await (const { number, cells } of filledRows(path)) {
    const text = cells[index];
    if (number <= after || !text) continue;
    const code = displayCode(text);
    const id = normaliseCode(code);
    if (!isWellFormedCode(code)) codes.push([number, shorten(text), "invalid"]);
    else if (seen.has(id)) codes.push([number, code, "repeated"]);
    else if (seen.add(id)) codes.push([number, code]);
    if (codes.length > MAX_BATCH_SIZE) {
      throw invalidField("file", msg("campaigns.errors.too_many_codes", { max: MAX_BATCH_SIZE }), "too_large");
    }
  }
  if (!seen.size) throw invalidField("file", msg("campaigns.errors.no_codes"));
  return codes;
}
