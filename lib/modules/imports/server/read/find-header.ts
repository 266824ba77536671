import { type SourceCell, type SourceRow, textOf } from "./source";

/** How far down a header is looked for, in rows that hold something. */
export const HEADER_SEARCH_ROWS = 40;

const DATA_TEXT = /^[-+]?\d[\d\s.,:/-]*$|^[^@\s]+@[^@\s]+\.\w+$|^https?:\/\/|\.(jpe?g|png|heic|webp)$/i;

function isData(cell: SourceCell | undefined): boolean {
  return typeof cell === "object" || DATA_TEXT.test(cell ?? "");
}

function filled(row: SourceRow | undefined): number {
  return row?.cells.filter(Boolean).length ?? 0;
}

/** Whether a row has numbers, dates or addresses just where the row after it does. Years may head columns. */
export function resemblesData(row: SourceRow, next: SourceRow | undefined): boolean {
  const places = (next?.cells ?? []).flatMap((cell, i) => (isData(cell) && row.cells[i] ? [row.cells[i]] : []));
  return places.length > 0 && places.every(isData) && !places.every((cell) => /^(19|20)\d\d$/.test(textOf(cell)));
}

/** A title, a note or a "Printed: 3 May" line: narrower than the table, and set apart in some other way too. */
function isPreamble(rows: SourceRow[], index: number): boolean {
  const [row, next, third] = rows.slice(index);
  if (!row || !next) return false;
  const later = rows
    .slice(index + 1)
    .map(filled)
    .sort((a, b) => b - a);
  const width = later[Math.floor((later.length - 1) / 2)] ?? 0;
  const gapBelow = next.number > row.number + 1;
  if (width === 1 && filled(row) === 1) {
    return gapBelow && third?.number === next.number + 1 && !next.cells.some(isData);
  }
  if (filled(row) >= Math.max(width, filled(next))) return false;
  // A header with empty cells is narrow too, but what follows it is data.
  if (filled(next) >= width && resemblesData(next, third)) return false;
  const labelled = row.cells.some((cell) => isData(cell) || /^#\s\S|:$/.test(textOf(cell)));
  // Headings over groups of columns, with the real header below.
  const grouping = filled(next) >= width && !next.cells.some(isData) && Boolean(third?.cells.some(isData));
  return grouping || filled(row) === 1 || filled(row) * 2 < width || gapBelow || labelled;
}

/** The header among a table's first rows that hold something. Names that are expected outrank the rows' shapes. */
export function findHeader(rows: SourceRow[], isExpected: (title: string) => boolean): SourceRow | undefined {
  const byShape = rows.findIndex((_, index) => !isPreamble(rows, index));
  const expected = rows.map(({ cells }) => cells.filter((cell) => isExpected(textOf(cell))).length);
  const most = Math.max(...expected);
  const best = expected.indexOf(most);
  // One match could be a value, such as a title of "Title", so alone it counts only in a table of one column.
  const convincing =
    most > (expected[byShape] ?? 0) && most * 2 >= filled(rows[best]) && (most > 1 || filled(rows[byShape]) === 1);
  return rows[convincing ? best : byShape];
}
