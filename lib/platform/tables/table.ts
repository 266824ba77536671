/** A string is always text, whatever it looks like. A `date` is a calendar day, as YYYY-MM-DD. */
export type Cell = string | number | boolean | null | undefined | { date: string };

export interface Table {
  /** Names the file and its sheet; no extension. */
  name: string;
  header: string[];
  /** Rows, a few hundred or thousand at a time. Only one batch is held in memory. */
  batches: AsyncIterable<Cell[][]> | Iterable<Cell[][]>;
}
