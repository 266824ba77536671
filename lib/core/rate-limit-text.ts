export interface Limit {
  attempts: number;
  seconds: number;
}

const MAX_ATTEMPTS = 2_000_000_000;
const MAX_MINUTES = 7 * 24 * 60;

/** Reads "attempts,minutes", such as `10,1`; the minutes may be left out. Null when it is not one. */
export function parseRateLimit(text: string): Limit | null {
  const [, attempts = "0", minutes = "1"] = /^\s*(\d+)\s*(?:,\s*(\d+)\s*)?$/.exec(text) ?? [];
  const within = (value: string, max: number): boolean => Number(value) >= 1 && Number(value) <= max;
  if (!within(attempts, MAX_ATTEMPTS) || !within(minutes, MAX_MINUTES)) return null;
  return { attempts: Number(attempts), seconds: Number(minutes) * 60 };
}
