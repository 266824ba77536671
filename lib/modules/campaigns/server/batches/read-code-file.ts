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
const HEADINGS = [
  /^(?:(?:\p{L}+[ _])*|(?:promo|redeem|redemption|gift|voucher|coupon|discount)-?)codes?$/iu,
  /^(?:voucher|coupon|serial|key|pin|token)s?(?:[ _](?:number|no\.?))?$/i,
];

/** Where the codes are: in a numbered column, under a heading, or in the only column there is. */
function locate(rows: Row[], column: string | undefined): { index: number; after: number } {
  const filled = new Set(rows.flatMap(({ cells }) => cells.flatMap((text, index) => (text ? [index] : []))));
  // Only a table's first row can be taken for its headings: a title above it is not, nor is a cell below.
  const startsTable = ({ cells }: Row): boolean => cells.filter(Boolean).length > 1 || /^code$/i.test(cells.join(""));
  const { number = 0, cells = [] } = rows.find(startsTable) ?? rows[0] ?? {};
  const headed = HEADINGS.flatMap((heading) => cells.flatMap((text, index) => (heading.test(text) ? [index] : [])));

  const index = column ? Number(column) - 1 : (headed[0] ?? (filled.size === 1 ? Math.min(...filled) : -1));
  if (filled.has(index)) return { index, after: headed.includes(index) ? number : 0 };
  for (const row of column ? rows : []) {
    const named = row.cells.findIndex((text) => text.toLowerCase() === column?.toLowerCase());
    if (named >= 0) return { index: named, after: row.number };
  }
  const found = cells.filter(Boolean).slice(0, 12).map(shorten).join(", ");
  throw invalidField(
    "column",
    msg(column ? "campaigns.errors.no_such_column" : "campaigns.errors.which_column", { column: column ?? "", found }),
  );
}

/** Letters and digits count alike, since a random code may have no digit. */
function patternOf(text: string): string {
  return text.replace(/[\p{L}\p{N}]/gu, "X");
}

/** A word in capitals is told from a code only by codes that look generated, and that it does not resemble. */
function standsOut(word: string, below: string[]): boolean {
  if (below.length < 2 || /\d/.test(word)) return false;
  if (below.every((text) => !/\p{L}/u.test(text))) return true;
  const patterns = new Set(below.map(patternOf));
  return patterns.size === 1 && !patterns.has(patternOf(word)) && below.some((text) => /\d/.test(text));
}

/** A word above values that are unlike it, such as a heading in another language. */
function oddFirstRow([first, ...rest]: Row[], index: number): number | undefined {
  const codeLike = (text: string): boolean => /\d|^[\p{Lu}_ -]+$/u.test(text);
  const [word, below] = [first?.cells[index] ?? "", rest.map(({ cells }) => cells[index] ?? "")];
  if (!below.length || !below.every(codeLike)) return undefined;
  return !codeLike(word) || standsOut(word, below) ? first?.number : undefined;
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
  // Only a guess, so the batch names the row.
  const heading = column || after ? undefined : oddFirstRow(top, index);

  const codes: FileCode[] = [];
  const seen = new Set<string>();
  for await (const { number, cells } of filledRows(path)) {
    const text = cells[index];
    if (number <= after || !text) continue;
    const code = displayCode(text);
    const id = normaliseCode(code);
    if (number === heading) codes.push([number, shorten(text), "heading"]);
    else if (!isWellFormedCode(code)) codes.push([number, shorten(text), "invalid"]);
    else if (seen.has(id)) codes.push([number, code, "repeated"]);
    else if (seen.add(id)) codes.push([number, code]);
    if (codes.length > MAX_BATCH_SIZE) {
      throw invalidField("file", msg("campaigns.errors.too_many_codes", { max: MAX_BATCH_SIZE }), "too_large");
    }
  }
  if (!seen.size) throw invalidField("file", msg("campaigns.errors.no_codes"));
  return codes;
}
