import { invalidField } from "@/lib/core/errors";
import { type Message, msg } from "@/lib/core/messages";
import { MAX_COLUMNS } from "../../shared/limits";
import { findHeader, HEADER_SEARCH_ROWS, resemblesData } from "./find-header";
import { openSource, type Source, type SourceOptions } from "./open-source";
import { hasContent, rowsBelow, tooWide } from "./rows-below";
import { type RowReader, type SourceRow, textOf, unreadable } from "./source";

export interface TableOptions extends SourceOptions {
  /** 0 when the file has no header. */
  header_row?: number;
  /** Whether a text names a field of the collection, which helps to find the header. */
  isExpected?(title: string): boolean;
}

export interface SourceTable {
  detected: Source["detected"] & { header_row: number };
  /** As written, so some may be empty or repeated. */
  header: string[];
  /** Complete once the rows have been read. */
  notes(): Message[];
  /** The rows below the header, without blank rows, repeats of the header or a footer. */
  read: RowReader;
}

async function firstRows({ read }: Source, from: number): Promise<SourceRow[]> {
  const rows: SourceRow[] = [];
  for await (const batch of read()) {
    rows.push(...batch.filter((row) => row.number >= from && hasContent(row)));
    if (rows.length >= HEADER_SEARCH_ROWS) break;
  }
  return rows.slice(0, HEADER_SEARCH_ROWS);
}

function headerNotes(header: SourceRow, rows: SourceRow[]): Message[] {
  const index = rows.indexOf(header);
  return [
    ...(index > 0 ? [msg("imports.notes.above_header", { row: header.number, count: index })] : []),
    ...(resemblesData(header, rows[index + 1]) ? [msg("imports.notes.header_like_data", { row: header.number })] : []),
  ];
}

/** Lends a CSV or XLSX file as a header and rows, detecting whatever the options leave open. */
export async function withTable<T>(
  path: string,
  options: TableOptions,
  use: (table: SourceTable) => Promise<T>,
): Promise<T> {
  const source = await openSource(path, options);
  try {
    const chosen = options.header_row;
    const rows = await firstRows(source, chosen ?? 0);
    const headerRow =
      chosen === undefined
        ? findHeader(rows, options.isExpected ?? (() => false))
        : rows.find(({ number }) => number === chosen);
    if (chosen && !headerRow) throw invalidField("header_row", msg("imports.read.blank_header_row", { row: chosen }));
    const top = headerRow ?? rows[0];
    if (!top) throw unreadable("imports.read.empty");
    if (top.cells.findLastIndex(Boolean) >= MAX_COLUMNS) throw tooWide();

    const header = top.cells.slice(0, MAX_COLUMNS).map((cell) => (headerRow ? textOf(cell) : ""));
    const header_row = headerRow?.number ?? 0;
    let asideNotes: Message[] = [];
    return await use({
      detected: { ...source.detected, header_row },
      header,
      notes: () => [...source.notes, ...(chosen === undefined ? headerNotes(top, rows) : []), ...asideNotes],
      read: () =>
        rowsBelow(source.read, header_row, header, (asides) => {
          asideNotes = asides.map(({ number }) => msg("imports.notes.aside", { row: number }));
        }),
    });
  } finally {
    source.close();
  }
}
