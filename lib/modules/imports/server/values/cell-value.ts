import { type Message, msg } from "@/lib/core/messages";
import type { FieldType } from "@/lib/modules/collections/schema";
import type { DateOrder, DecimalMark } from "../../shared/read-options";
import { type SourceCell, textOf } from "../read/source";
import { parseBoolean } from "./parse-boolean";
import { readDate } from "./parse-date";
import { readNumber } from "./parse-number";

export interface Spelling {
  date_order?: DateOrder;
  decimal_mark?: DecimalMark;
}

/** A value as REST would send it, which the collection then checks. No message quotes the cell: it may be private. */
export type CellValue = { value: string | boolean; warning?: Message } | { problem: Message };

/** What a spreadsheet leaves of a long ID that it took for a number. */
const SHORTENED_ID = /^\d[.,]\d+E\+\d\d$/;
const EXCEL_DIGITS = 1e15;

/** Without a stated form, a cell is read only if there is just one thing that it can mean. */
function pick(one: string | undefined, other: string | undefined): string | undefined {
  return one && other && one !== other ? undefined : (one ?? other);
}

function numberValue(cell: SourceCell, { decimal_mark }: Spelling): CellValue {
  if (typeof cell === "object" && cell.kind === "number") return { value: String(cell.value) };
  if (SHORTENED_ID.test(textOf(cell)))
    return { value: textOf(cell).replace(",", "."), warning: msg("imports.row.shortened") };
  const readings = readNumber(textOf(cell));
  const digits = decimal_mark ? readings[decimal_mark] : pick(readings.point, readings.comma);
  if (!digits) return { problem: msg("imports.row.not_a_number", { mark: decimal_mark ?? "any" }) };
  return { value: digits, warning: readings.unit === "%" ? msg("imports.row.percent") : undefined };
}

function dateValue(cell: SourceCell, type: FieldType, { date_order }: Spelling): CellValue {
  const readings = readDate(textOf(cell));
  const day = date_order ? readings[date_order] : pick(readings.dmy, readings.mdy);
  if (!day) {
    const serial = /^\d{5}$/.test(textOf(cell));
    return {
      problem: serial ? msg("imports.row.date_serial") : msg("imports.row.not_a_date", { order: date_order ?? "any" }),
    };
  }
  const { time, offset = "" } = readings;
  if (type === "datetime") return { value: time ? `${day}T${time}${offset}` : day };
  return { value: day, warning: /[1-9]/.test(time ?? "") ? msg("imports.row.time_dropped") : undefined };
}

/** For a cell that is not blank. */
export function cellValue(cell: SourceCell, type: FieldType, spelling: Spelling): CellValue {
  if (typeof cell === "object" && cell.kind === "error") {
    return {
      problem:
        cell.text === "=…"
          ? msg("imports.row.formula_without_result")
          : msg("imports.row.cell_error", { error: cell.text }),
    };
  }
  if (type === "integer" || type === "decimal") return numberValue(cell, spelling);
  if (type === "date" || type === "datetime") return dateValue(cell, type, spelling);
  const text = textOf(cell);
  if (type === "boolean") {
    const value = parseBoolean(text);
    return value === undefined ? { problem: msg("imports.row.not_yes_or_no") } : { value };
  }
  const shortened =
    typeof cell === "object" ? cell.kind === "number" && cell.value >= EXCEL_DIGITS : SHORTENED_ID.test(text);
  return { value: text, warning: shortened ? msg("imports.row.shortened") : undefined };
}
