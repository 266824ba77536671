import { columnLetters } from "@/lib/platform/tables";
import { DATE_ORDERS, type DateOrder, DECIMAL_MARKS, type DecimalMark } from "../../shared/read-options";
import type { SourceTable } from "../read/read-table";
import { type SourceCell, textOf } from "../read/source";
import { toAsciiDigits } from "../values/digits";
import { parseBoolean } from "../values/parse-boolean";
import { readDate } from "../values/parse-date";
import { readNumber } from "../values/parse-number";
import { type Evidence, weigh } from "./evidence";

/** What every cell of a column has in common. It takes the same memory for ten rows as for half a million. */
export interface ColumnProfile {
  index: number;
  /** As written. */
  title: string;
  /** Never empty, and unlike every other column's. */
  header: string;
  filled: number;
  samples: string[];
  /** Has a line break, or more text than a short field holds. */
  long: boolean;
  dates: Evidence<DateOrder> & { timed: boolean; shortYears: boolean; compact: boolean };
  /** `coded` when a cell is more than its number: a leading zero, a plus sign, a unit. `bothMarks` for 1,234 beside 1.234. */
  numbers: Evidence<DecimalMark> & { fractions: Record<DecimalMark, boolean>; coded: boolean; bothMarks: boolean };
  /** Cells that say yes or no in words, and the ways in which they do. */
  booleans: { count: number; words: Set<string> };
  emails: number;
  links: number;
  imageNames: number;
  /** The first row with text that was once UTF-8 and was saved again as something else. */
  garbledRow?: number;
}

export const IMAGE_NAME = /\.(jpe?g|jfif|png|gif|webp|avif|hei[cf]|tiff?|bmp)([?#].*)?$/i;
export const LINK = /^https?:\/\/\S/i;
const EMAIL = /^[^\s@,;<>]+@[^\s@,;<>.]+(\.[^\s@,;<>.]+)+$/;
const GARBLED = /Ã[\u00A1-\u00BF]|â€|\uFFFD/;
/** +4420, 007, 12E4, (1) and 3. are numbers in form only. */
const CODE_LIKE = /^\+|^0\d|[eE]|^\(\d+\)$|[.,]$/;
const SAMPLES = 3;
const SHORT_TEXT = 500;
const LONGEST_AMOUNT = 9;
/** After this many cells of which none was a date, or a number, the rest are not tried. */
const PATIENCE = 2000;

function emptyProfile(index: number, title = ""): ColumnProfile {
  return {
    index,
    title,
    header: "",
    filled: 0,
    samples: [],
    long: false,
    dates: { readable: 0, proof: {}, timed: false, shortYears: false, compact: false },
    numbers: { readable: 0, proof: {}, fractions: { point: false, comma: false }, coded: false, bothMarks: false },
    booleans: { count: 0, words: new Set() },
    emails: 0,
    links: 0,
    imageNames: 0,
  };
}

function observeNumber({ numbers }: ColumnProfile, cell: SourceCell, row: number): void {
  const text = textOf(cell);
  const stored = typeof cell === "object" && cell.kind === "number" ? cell : undefined;
  const readings = stored
    ? { point: String(stored.value), comma: String(stored.value), unit: undefined }
    : readNumber(text);
  if (!weigh(numbers, DECIMAL_MARKS, readings, { row, text })) return;
  for (const mark of DECIMAL_MARKS) numbers.fractions[mark] ||= /[.e]/.test(readings[mark] ?? "");
  const doubtful = readings.point && readings.comma && readings.point !== readings.comma;
  if (doubtful) numbers.bothMarks ||= text.includes(".") !== numbers.doubt?.text.includes(".");
  const codeLike = stored ? stored.coded : CODE_LIKE.test(toAsciiDigits(text)) || Boolean(readings.unit);
  const digits = (readings.point ?? readings.comma ?? "").replace("-", "");
  numbers.coded ||= codeLike || (digits.split(".")[0]?.length ?? 0) > LONGEST_AMOUNT || (!stored && digits.length > 19);
}

function observeDate({ dates }: ColumnProfile, text: string, row: number): void {
  const readings = readDate(text);
  if (!weigh(dates, DATE_ORDERS, readings, { row, text })) return;
  dates.timed ||= /[1-9]/.test(readings.time ?? "") || Boolean(readings.offset);
  dates.shortYears ||= Boolean(readings.shortYear);
  dates.compact ||= /^\d+$/.test(text);
}

function observe(column: ColumnProfile, cell: SourceCell, row: number): void {
  const text = textOf(cell);
  const before = column.filled++;
  if (column.samples.length < SAMPLES && !column.samples.includes(text)) column.samples.push(text);
  // An error rejects its row whatever the field's type, so it has no say in the type.
  if (typeof cell === "object" && cell.kind === "error") return void column.filled--;
  column.long ||= text.length > SHORT_TEXT || /[\r\n]/.test(text);
  if (GARBLED.test(text)) column.garbledRow ??= row;
  if (column.numbers.readable || before < PATIENCE) observeNumber(column, cell, row);
  if ((column.dates.readable || before < PATIENCE) && text.length > 5) observeDate(column, text, row);
  if (column.booleans.count === before && parseBoolean(text) !== undefined) {
    column.booleans.count++;
    column.booleans.words.add(text.toLowerCase());
  }
  if (column.emails === before && text.length < 320 && EMAIL.test(text)) column.emails++;
  if (LINK.test(text) && !/\s/.test(text) && URL.canParse(text)) column.links++;
  if (text.length < 2000 && IMAGE_NAME.test(text)) column.imageNames++;
}

function nameColumns(columns: ColumnProfile[], unnamed: (letters: string) => string): void {
  const taken = new Set<string>();
  for (const column of columns) {
    const title =
      column.title
        .replace(/[\s\p{Cc}]+/gu, " ")
        .trim()
        .slice(0, 200)
        .toWellFormed() || unnamed(columnLetters(column.index));
    column.header = title;
    for (let repeat = 2; taken.has(column.header); repeat++) column.header = `${title} (${repeat})`;
    taken.add(column.header);
  }
}

/** Reads the whole table once. Columns with neither a header nor a value are left out. */
export async function profileTable(
  table: SourceTable,
  unnamed: (letters: string) => string,
): Promise<{ total: number; columns: ColumnProfile[] }> {
  const all = table.header.map((title, index) => emptyProfile(index, title));
  // Under a CSV header, a cell too many means a stray separator; in a workbook it is just a column without a name.
  const mayWiden = table.detected.format === "xlsx" || table.detected.header_row === 0;
  let total = 0;
  for await (const rows of table.read()) {
    total += rows.length;
    for (const { number, cells } of rows) {
      const width = cells.findLastIndex(Boolean) + 1;
      while (mayWiden && all.length < width) all.push(emptyProfile(all.length));
      if (width > all.length) continue;
      for (const column of all) if (cells[column.index]) observe(column, cells[column.index] ?? "", number);
    }
  }
  const columns = all.filter(({ title, samples }) => title || samples.length);
  nameColumns(columns, unnamed);
  return { total, columns };
}
