import { type FieldType, keyFromLabel } from "@/lib/modules/collections/schema";
import { inferType, needsDateOrder, profileTable, type SourceTable, type Spelling } from "@/lib/modules/imports/server";
import { labelFromPath } from "../../schema";

/** A price that is whole today has cents tomorrow. */
const MEASURES =
  /(^|_)(price|amount|total|cost|balance|fee|salary|rate|rating|score|weight|height|percent|lat|lng|lon)s?(_|$)/;
const MAX_CHOICE_LENGTH = 200;

function wholeType(label: string): FieldType {
  return MEASURES.test(keyFromLabel(label)) ? "decimal" : "integer";
}

function kindOf(value: unknown): string {
  if (typeof value === "number") return Number.isSafeInteger(value) ? "integer" : "decimal";
  if (!Array.isArray(value)) return typeof value;
  return value.every((each) => typeof each === "string" && each.length <= MAX_CHOICE_LENGTH) ? "choices" : "object";
}

/** What JSON says for itself. Text is left to the import's rules. */
function typeOfKinds(kinds: Set<string>, label: string): FieldType | undefined {
  const only = (...allowed: string[]): boolean => [...kinds].every((kind) => allowed.includes(kind));
  if (!kinds.size) return "text";
  if (only("boolean")) return "boolean";
  if (only("integer")) return wholeType(label);
  if (only("integer", "decimal")) return "decimal";
  if (only("choices")) return "multi_select";
  return kinds.has("object") || kinds.has("choices") ? "json" : undefined;
}

/** For each path, a type that all its values fit. `batches` holds rows of values in the order of `paths`. */
export async function guessTypes(
  paths: string[],
  batches: Iterable<unknown[][]> | AsyncIterable<unknown[][]>,
  { table, date_order, decimal_mark }: Spelling & { table: boolean },
): Promise<FieldType[]> {
  const kinds = paths.map(() => new Set<string>());
  const header = paths.map(labelFromPath);
  function cellOf(value: unknown, index: number): string {
    if (value == null || value === "") return "";
    kinds[index]?.add(kindOf(value));
    return typeof value === "object" ? "" : String(value);
  }
  const asTable: SourceTable = {
    detected: { format: "csv", sheets: [], header_row: 1 },
    header,
    notes: () => [],
    async *read() {
      for await (const rows of batches) yield rows.map((values, number) => ({ number, cells: values.map(cellOf) }));
    },
  };
  const { columns } = await profileTable(asTable, String);

  return header.map((label, index): FieldType => {
    const column = columns.find((each) => each.index === index);
    const known = typeOfKinds(kinds[index] ?? new Set(), label);
    if (known || !column) return known ?? "text";
    const type = inferType(column, { hasPhotos: false, hasDateOrder: Boolean(date_order), decimalMark: decimal_mark });
    if (type === "image") return column.links === column.filled ? "url" : "text";
    if (type.startsWith("date") && !date_order && (column.dates.doubt || needsDateOrder(column))) return "text";
    // JSON has numbers and booleans of its own, so digits or "yes" in quotes were meant as text. Prices are the exception.
    if (!table && (type === "integer" || type === "boolean")) return "text";
    return type === "integer" ? wholeType(label) : type;
  });
}
