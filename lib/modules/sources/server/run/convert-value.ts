import { type Message, msg } from "@/lib/core/messages";
import { type Field, isBlank } from "@/lib/modules/collections/schema";
import { cellValue, type Spelling } from "@/lib/modules/imports/server";
import type { Definition } from "../stored-source";
import type { Checkpoint } from "./run";

export type Converted = { value: unknown } | { problem: Message };

const SPELLED = ["integer", "decimal", "date", "datetime", "boolean"];
/** Unix times from 1973 on. Anything less is more likely a year, or a day such as 20260301. */
const [UNIX_SECONDS, UNIX_MILLISECONDS] = [1e8, 1e11];

export function spellingOf(
  { date_order, decimal_mark }: Definition,
  { decimal_point }: Pick<Checkpoint, "decimal_point">,
): Spelling {
  return { date_order: date_order ?? undefined, decimal_mark: decimal_mark ?? (decimal_point ? "point" : undefined) };
}

/** A remote value as REST would send it, which the collection then checks. Text is read as an import reads a cell. */
export function convertValue(raw: unknown, { type }: Field, spelling: Spelling): Converted {
  if (isBlank(raw)) return { value: null };
  if (type === "datetime" && typeof raw === "number" && raw >= UNIX_SECONDS)
    return { value: new Date(raw < UNIX_MILLISECONDS ? raw * 1000 : raw).toJSON() ?? raw };
  const spelled = typeof raw === "string" || (typeof raw === "number" && type.startsWith("date"));
  if (!spelled || !SPELLED.includes(type)) return { value: raw };

  const text = String(raw).trim();
  const read = cellValue(text, type, spelling);
  if ("value" in read) return read;
  if (type.startsWith("date") && !spelling.date_order && "value" in cellValue(text, type, { date_order: "dmy" }))
    return { problem: msg("sources.row.date_order") };
  if (!type.startsWith("date") && "value" in cellValue(text, type, { decimal_mark: "comma" }))
    return { problem: msg("sources.row.decimal_mark") };
  return read;
}
