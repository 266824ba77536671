export interface Series {
  key: string;
  label: string;
}

/** A day as `YYYY-MM-DD`, with a number for each series. */
export type Point = { date: string } & Record<string, string | number>;

const COLOURS = ["accent", "info", "success", "danger", "outline"];

export function seriesColour(index: number): string {
  return `var(--color-${COLOURS[index % COLOURS.length]})`;
}
