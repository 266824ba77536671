export interface Series {
  key: string;
  label: string;
}

/** A day as `YYYY-MM-DD`, or an hour as an instant, with a number for each series. */
export type Point = { date: string } & Record<string, string | number>;

const COLOURS = ["accent", "info", "success", "danger", "outline"];

export function seriesColour(index: number): string {
  return `var(--color-${COLOURS[index % COLOURS.length]})`;
}
