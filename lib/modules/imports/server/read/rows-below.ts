import { type AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { MAX_COLUMNS, MAX_ROWS } from "../../shared/limits";
import { type RowReader, type SourceRow, textOf } from "./source";

const TOTAL =
  /^(grand |sub)?(totals?|totale|totaal|sum|summe|gesamt|count|итого|合计|合計)\s*(:.*|[\d.,]*|\d+ \p{L}+)$/iu;
const MOST_FOOTER_ROWS = 5;

export function hasContent({ cells }: SourceRow): boolean {
  return cells.some(Boolean);
}

export function tooWide(): AppError {
  return invalidField("file", msg("imports.read.too_many_columns", { max: MAX_COLUMNS }), "too_large");
}

/** A totals line, or a lone sentence that is set apart from the table. */
function couldBeFooter({ cells }: SourceRow, width: number, setApart: boolean): boolean {
  const first = textOf(cells.find(Boolean));
  if (first === "```") return true;
  if (!setApart && !TOTAL.test(first)) return false;
  const others = cells.filter(Boolean).slice(1);
  if (TOTAL.test(first)) return others.length + 1 < width && others.every((cell) => !/\p{L}{4}/u.test(textOf(cell)));
  return width > 2 && !others.length && (first.includes(":") || first.split(" ").length > 3);
}

/** "$", "(kg)" and the like, in a row of their own under the header. */
function namesUnits({ cells }: SourceRow): boolean {
  return cells.length > 1 && cells.every((cell) => /^(\p{Sc}|[%-]|[([]\D{1,12}[)\]])?$/u.test(textOf(cell)));
}

/** The table's own rows. Possible footers are held back, and passed on after all if the table continues. */
export async function* rowsBelow(
  read: RowReader,
  headerRow: number,
  header: string[],
  onAsides: (rows: SourceRow[]) => void,
): AsyncGenerator<SourceRow[]> {
  // Printed reports repeat the header on each page. In one column, it could as well be a value.
  const repeatsHeader = ({ cells }: SourceRow): boolean =>
    header.length > 1 && header.every((title, i) => title === (cells[i] ?? ""));
  const [units, held]: [SourceRow[], SourceRow[]] = [[], []];
  let [count, previous] = [0, headerRow];

  for await (const batch of read()) {
    const rows: SourceRow[] = [];
    for (const row of batch) {
      if (row.number <= headerRow || !hasContent(row) || repeatsHeader(row)) continue;
      if (row.cells.findLastIndex(Boolean) >= MAX_COLUMNS) throw tooWide();
      const setApart = held.length > 0 || row.number > previous + 1;
      const mayEnd = headerRow > 0 && count + rows.length > 0 && held.length < MOST_FOOTER_ROWS;
      if (headerRow > 0 && previous === headerRow && namesUnits(row)) units.push(row);
      else if (mayEnd && couldBeFooter(row, header.length, setApart)) held.push(row);
      else rows.push(...held.splice(0), row);
      previous = row.number;
    }
    if ((count += rows.length) > MAX_ROWS) {
      throw invalidField("file", msg("imports.read.too_many_rows", { max: MAX_ROWS }), "too_large");
    }
    if (rows.length) yield rows;
  }
  onAsides([...units, ...held]);
}
