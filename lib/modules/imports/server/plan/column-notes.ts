import { type Message, msg } from "@/lib/core/messages";
import { YEARS_AHEAD } from "../values/parse-date";
import { isDateType, needsDecimalMark } from "./conventions";
import { holdsAmounts, mayBeAmount, namesADate } from "./infer-type";
import { isNewField, type MappedColumn } from "./map-columns";

function notesOn({ profile, field, chosen }: MappedColumn): Message[] {
  if (!field) return [];
  const { header: column, filled, dates, numbers, samples, garbledRow } = profile;
  const keptAsText = isNewField(field) && field.type === "text" && !chosen && filled > 0;
  const notes: Message[] = [];
  if (garbledRow) notes.push(msg("imports.notes.garbled", { column, row: garbledRow }));
  if (isDateType(field.type) && dates.shortYears) {
    const last = new Date().getUTCFullYear() + YEARS_AHEAD;
    notes.push(msg("imports.notes.short_years", { column, first: String(last - 99), last: String(last) }));
  }
  if (keptAsText && dates.readable === filled && dates.shortYears)
    notes.push(msg("imports.notes.dates_kept_as_text", { column }));
  else if (keptAsText && dates.readable * 2 > filled && !dates.compact)
    notes.push(msg("imports.notes.partly_dates", { column }));
  if (keptAsText && holdsAmounts(profile) && needsDecimalMark(profile)) {
    notes.push(msg("imports.notes.numbers_kept_as_text", { column }));
  } else if (keptAsText && mayBeAmount(column) && numbers.readable * 2 > filled && numbers.readable < filled) {
    notes.push(msg("imports.notes.partly_numbers", { column }));
  }
  if (isNewField(field) && namesADate(column) && samples.length && samples.every((text) => /^[1-5]\d{4}$/.test(text))) {
    notes.push(msg("imports.notes.serial_dates", { column }));
  }
  return notes;
}

/** Whatever was guessed or passed over that a person might not expect. */
export function columnNotes(columns: MappedColumn[]): Message[] {
  const left = columns.filter(({ field, chosen }) => !field && !chosen).map(({ profile }) => `“${profile.header}”`);
  return [
    ...(left.length ? [msg("imports.notes.columns_left_out", { count: left.length, columns: left.join(", ") })] : []),
    ...columns.flatMap(notesOn),
  ];
}
