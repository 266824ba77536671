import { type AppError, invalidField } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { FieldType } from "@/lib/modules/collections/schema";
import type { DateOrder, DecimalMark } from "../../shared/read-options";
import { isContradictory, provenForm } from "./evidence";
import type { ColumnProfile } from "./profile-table";

export function isDateType(type: FieldType): boolean {
  return type === "date" || type === "datetime";
}

export function isNumberType(type: FieldType): boolean {
  return type === "integer" || type === "decimal";
}

export function needsDateOrder({ dates }: ColumnProfile): boolean {
  return isContradictory(dates) || (dates.doubt !== undefined && !provenForm(dates));
}

export function needsDecimalMark({ numbers }: ColumnProfile): boolean {
  return numbers.doubt !== undefined && !provenForm(numbers);
}

/**
 * Each column speaks for itself, since one sheet may join lists from two countries. An order given for the whole
 * file is for the columns that cannot; if there are none it was meant for the others, and binds them.
 */
export function dateOrderOf(
  column: ColumnProfile,
  dateColumns: ColumnProfile[],
  given?: DateOrder,
): DateOrder | undefined {
  const proven = provenForm(column.dates);
  const servesAnother = dateColumns.some((other) => needsDateOrder(other) || provenForm(other.dates) === given);
  return proven && (servesAnother || !given) ? proven : given;
}

/** The column's own evidence, then the other amounts', then what the separator or the field's type implies. */
export function decimalMarkOf(
  { numbers }: ColumnProfile,
  clues: { given?: DecimalMark; amounts: ColumnProfile[]; commaSeparated: boolean; wholeNumbers: boolean },
): DecimalMark | undefined {
  const known = clues.given ?? provenForm(numbers);
  if (known || !numbers.doubt || isContradictory(numbers)) return known;
  const elsewhere = provenForm(...clues.amounts.map((other) => other.numbers));
  if (elsewhere) return elsewhere;
  const hasPoint = numbers.doubt.text.includes(".");
  if (hasPoint && clues.commaSeparated) return numbers.bothMarks ? undefined : "point";
  if (!clues.wholeNumbers || numbers.bothMarks) return undefined;
  return hasPoint ? "comma" : "point";
}

/** No cell is quoted, since it may be private. */
export function askForDateOrder({ header: column, dates }: ColumnProfile): AppError {
  const { dmy, mdy } = dates.proof;
  const reason =
    dmy && mdy
      ? msg("imports.plan.mixed_dates", { column, dmy_row: dmy.row, mdy_row: mdy.row })
      : msg("imports.plan.ambiguous_dates", { column, row: dates.doubt?.row ?? 0 });
  return invalidField("date_order", reason);
}

export function askForDecimalMark({ header: column, numbers }: ColumnProfile): AppError {
  return invalidField("decimal_mark", msg("imports.plan.ambiguous_numbers", { column, row: numbers.doubt?.row ?? 0 }));
}
