import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { CsvError, parse, type Parser } from "csv-parse";
import { parse as parseWhole } from "csv-parse/sync";
import iconv from "iconv-lite";
import { unguardFormula } from "@/lib/platform/tables";
import { MEGABYTE } from "../../shared/limits";
import { CSV_RULES } from "./detect-delimiter";
import { type SourceRow, trimCell, unreadable } from "./source";

export interface CsvDialect {
  encoding: string;
  delimiter: string;
  /** The first line is `sep=…`, which is not a row. */
  declared: boolean;
}

const BATCH_ROWS = 500;
const MAX_ROW_BYTES = 2 * MEGABYTE;
/** How other programs keep Excel from dropping zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

function cleanCell(raw: string): string {
  const text = trimCell(raw);
  if (text.startsWith("'")) return trimCell(unguardFormula(raw));
  return text.startsWith('="') ? (TEXT_FORMULA.exec(text)?.[1] ?? text) : text;
}

/** Lenient parsing lets a stray opening quote swallow the rows after it, so such a row must pass a strict reading. */
function checkQuotes(cells: string[], raw: string, delimiter: string, row: number): string[] {
  const quoted = cells.filter((cell) => cell.startsWith('"'));
  if (!quoted.length) return cells;
  try {
    return parseWhole(raw, { ...CSV_RULES, delimiter, relax_quotes: false, rtrim: true })[0] ?? cells;
  } catch {
    if (quoted.some((cell) => /[\r\n]/.test(cell))) throw unreadable("imports.read.open_quote", { row });
    return cells;
  }
}

/** csv-parse builds an Error for each row that is not as wide as the first, which under a title is six times slower. */
function expectWidth(parser: Parser, width: number): void {
  const { state } = parser as { state?: { expectedRecordLength?: number } };
  if (state) state.expectedRecordLength = width;
}

export async function* readCsv(
  path: string,
  { encoding, delimiter, declared }: CsvDialect,
): AsyncGenerator<SourceRow[]> {
  const parser = parse({ ...CSV_RULES, delimiter, raw: true, max_record_size: MAX_ROW_BYTES });
  // A failure reaches the loop below through the parser.
  pipeline(createReadStream(path), iconv.decodeStream(encoding), parser, () => undefined);
  const skipped = declared ? 1 : 0;
  let number = -skipped;
  let batch: SourceRow[] = [];
  try {
    for await (const { record, raw } of parser as AsyncIterable<{ record: string[]; raw: string }>) {
      if (++number < 1) continue;
      // Old DOS programs end a file with Ctrl-Z.
      if (raw === "\x1A") continue;
      batch.push({ number, cells: checkQuotes(record, raw, delimiter, number).map(cleanCell) });
      if (batch.length < BATCH_ROWS) continue;
      expectWidth(parser, record.length);
      yield batch;
      batch = [];
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = parser.info.records + 1 - skipped;
    throw unreadable(error.code === "CSV_MAX_RECORD_SIZE" ? "imports.read.row_too_long" : "imports.read.open_quote", {
      row,
    });
  }
  if (batch.length) yield batch;
}
