import type { Cell } from "@/lib/platform/tables";

/** Export columns headed by their REST names, since these files mostly go on to other programs. */
export function plainColumns<K extends string>(
  keys: readonly K[],
): { key: K; header: K; cell(row: Record<K, Cell | Date>): Cell }[] {
  return keys.map((key) => ({
    key,
    header: key,
    cell(row) {
      const value: Cell | Date = row[key];
      return value instanceof Date ? value.toISOString() : value;
    },
  }));
}
