import { open } from "node:fs/promises";
import iconv from "iconv-lite";
import { invalidField } from "@/lib/core/errors";
import { mapLimited } from "@/lib/core/map-limited";
import { type Message, msg } from "@/lib/core/messages";
import { DELIMITER_NAMES, type DelimiterName, DELIMITERS } from "../../shared/read-options";
import { declaredDelimiter, detectDelimiter } from "./detect-delimiter";
import { detectEncoding } from "./detect-encoding";
import { readCsv } from "./read-csv";
import { readSheet } from "./read-sheet";
import { type RowReader, unreadable } from "./source";
import { readMerges } from "./xlsx-merges";
import { readWorkbook, type Sheet, type Workbook } from "./xlsx-workbook";
import { openZip } from "./zip-archive";

export interface SourceOptions {
  sheet?: string;
  encoding?: string;
  delimiter?: DelimiterName;
}

/** A file's rows, before any is known to be the header. */
export interface Source {
  detected: SourceOptions & { format: "csv" | "xlsx"; sheets: string[] };
  /** Guesses that a person should know of. */
  notes: Message[];
  read: RowReader;
  close(): void;
}

const START_BYTES = 128 * 1024;
const MAX_WORKBOOK_PARTS = 20_000;
const LONGEST_COVER = 3;
const OLD_OR_LOCKED_OFFICE = "d0cf11e0";
const ZIP = "504b0";
// eslint-disable-next-line no-control-regex -- what marks a file as binary
const CONTROLS = /[\0-\x08\x0E-\x19]/g;
const OTHER_TEXT = /^\s*(%PDF-|\{\\rtf|<\?xml|<!doctype|<html|<table|\[\s*\{\s*"|\{\s*"[^"]*"\s*:)/i;

async function readStart(path: string): Promise<Buffer> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(START_BYTES), 0, START_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

async function openCsv(path: string, start: Buffer, options: SourceOptions): Promise<Source> {
  const { name: encoding, guessed } = await detectEncoding(path, start, options.encoding);
  const text = iconv.decode(start, encoding);
  const controls = text.match(CONTROLS)?.length ?? 0;
  if (OTHER_TEXT.test(text) || (controls > 4 && controls > text.length / 50))
    throw unreadable("imports.read.not_a_table");

  const declared = declaredDelimiter(text);
  const name =
    options.delimiter ??
    (declared ? DELIMITER_NAMES.find((other) => DELIMITERS[other] === declared) : detectDelimiter(text));
  const dialect = { encoding, delimiter: name ? DELIMITERS[name] : (declared ?? ","), declared: Boolean(declared) };
  return {
    detected: { format: "csv", sheets: [], encoding, delimiter: name },
    notes: guessed ? [msg("imports.notes.encoding_guessed", { encoding })] : [],
    read: () => readCsv(path, dialect),
    close: () => undefined,
  };
}

/** A cover sheet is `text`: nothing on it is set out in rows and columns. */
async function contentOf(workbook: Workbook, sheet: Sheet): Promise<"table" | "text" | undefined> {
  let [rows, wide] = [0, 0];
  for await (const batch of readSheet(workbook, sheet, [])) {
    wide += batch.filter(({ cells }) => cells.filter(Boolean).length > 1).length;
    if ((rows += batch.length) > LONGEST_COVER || wide > 1) return "table";
  }
  return rows ? "text" : undefined;
}

/** By name, or else by position from 1. */
function namedSheet({ sheets }: Workbook, wanted: string): Sheet {
  const fold = (name: string): string => name.trim().toLowerCase();
  const sheet = sheets.find(({ name }) => fold(name) === fold(wanted)) ?? sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name).join(", ");
  throw invalidField("sheet", msg("imports.read.no_such_sheet", { sheet: wanted, sheets: names }));
}

async function openXlsx(path: string, options: SourceOptions): Promise<Source> {
  const zip = await openZip(path, MAX_WORKBOOK_PARTS);
  if (!zip) throw unreadable("imports.read.damaged_workbook");
  try {
    const workbook = await readWorkbook(zip);
    const visible = workbook.sheets.filter(({ hidden }) => !hidden);
    const contents = await mapLimited(visible, 1, (each) => contentOf(workbook, each));
    const used = visible.filter((_, i) => contents[i]);
    const sheet = options.sheet ? namedSheet(workbook, options.sheet) : (visible[contents.indexOf("table")] ?? used[0]);
    if (!sheet) throw unreadable("imports.read.empty");
    const merges = await readMerges(sheet.entry);
    const others = options.sheet ? [] : used.filter((other) => other !== sheet).map(({ name }) => name);
    return {
      detected: { format: "xlsx", sheets: workbook.sheets.map(({ name }) => name), sheet: sheet.name },
      notes: others.length ? [msg("imports.notes.other_sheets", { sheet: sheet.name, others: others.join(", ") })] : [],
      read: () => readSheet(workbook, sheet, merges),
      close: zip.close,
    };
  } catch (error) {
    zip.close();
    throw error;
  }
}

/** The format is judged by the contents: files called `.csv` are often workbooks, and the reverse. */
export async function openSource(path: string, options: SourceOptions): Promise<Source> {
  const start = await readStart(path);
  const magic = start.subarray(0, 4).toString("hex");
  if (magic === OLD_OR_LOCKED_OFFICE) throw unreadable("imports.read.old_workbook");
  return magic.startsWith(ZIP) ? openXlsx(path, options) : openCsv(path, start, options);
}
