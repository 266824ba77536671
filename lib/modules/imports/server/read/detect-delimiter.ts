import { parse } from "csv-parse/sync";
import { DELIMITER_NAMES, type DelimiterName, DELIMITERS } from "../../shared/read-options";

const SAMPLE_ROWS = 200;

export const CSV_RULES = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  // For 5'11" and Robert "Bob" Smith, which people type without doubling the quotes.
  relax_quotes: true,
  ltrim: true,
};

/** The delimiter that Excel's `sep=;` first line names, if the text starts with one. */
export function declaredDelimiter(text: string): string | undefined {
  return /^"?sep=([^\r\n])"?[,;\t ]*(?:[\r\n]|$)/i.exec(text)?.[1];
}

function widthsOf(text: string, delimiter: string): number[] {
  // The sample may end inside a quoted cell.
  const rows = parse(text, { ...CSV_RULES, delimiter, to: SAMPLE_ROWS, skip_records_with_error: true });
  return rows.filter((row) => row.some((cell) => cell.trim())).map((row) => row.length);
}

/** The delimiter that splits the most rows, and splits them most evenly. */
export function detectDelimiter(text: string): DelimiterName {
  const scored = DELIMITER_NAMES.map((name) => {
    const widths = widthsOf(text, DELIMITERS[name]);
    const split = widths.filter((width) => width > 1);
    const commonest = Math.max(0, ...split.map((width) => split.filter((other) => other === width).length));
    const convincing = split.length > 0 && ((widths[0] ?? 0) > 1 || split.length * 2 > widths.length);
    return { name, score: convincing ? (split.length + commonest) / widths.length : 0, splits: split.length };
  });
  const best = scored.reduce((first, next) => (next.score > first.score ? next : first));
  if (best.score) return best.name;
  // One column: "Lee, Sam" must stay whole.
  return scored.findLast(({ name, splits }) => name !== "pipe" && !splits)?.name ?? "tab";
}
