import { keyFromLabel } from "@/lib/modules/collections/schema";
import type { NewFieldType } from "../../shared/options";
import type { DecimalMark } from "../../shared/read-options";
import { isContradictory } from "./evidence";
import type { ColumnProfile } from "./profile-table";

function headerWords(words: string): (header: string) => boolean {
  const pattern = new RegExp(`(^|_)(${words})(_|$)`, "u");
  return (header) => pattern.test(keyFromLabel(header.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace("#", " no ")));
}

export const namesAnId = headerWords(
  "id|no|nr|num|number|code|ref|roll|admission|matricule|nik|nis|nisn|nip|sku|badge",
);
export const namesAPhoto = headerWords(
  "photos?|photographs?|fotos?|pictures?|pic|images?|img|avatar|portrait|headshot|bild|imagen|logo",
);
export const namesADate = headerWords("date|born|birth|birthday|dob|datum|fecha|expiry|expires");
const namesACode = headerWords(
  "phone|telephone|tel|mobile|cell|fax|zip|postcode|postal|plz|pin|isbn|ean|barcode|account|version|room|class|grade",
);

const HOLDERS =
  "student|pupil|staff|employee|teacher|person|personnel|member|membership|attendee|player|user|admission|registration|badge|card|ticket|national";
const OWN_ID = new RegExp(
  `^((${HOLDERS})_?)?id$|^(${HOLDERS}|id)_?(no|nr|num|number|code)$|^(matricule|nik|nis|nisn|nip|sku|badge)$`,
);

/** An ID that is the row's alone, unlike a phone number, a room number or a parent's ID. */
export function namesOwnId(header: string): boolean {
  return OWN_ID.test(keyFromLabel(header.replace("#", " no")));
}

/** A running number, which changes whenever the list is sorted. */
export function countsRows(header: string): boolean {
  return /^(#|no\.?|nr\.?|s[/.]? ?no?\.?)$/i.test(header);
}

export interface Hints {
  /** Whether photos came with the table. */
  hasPhotos: boolean;
  /** Whether the person said how days and months are ordered. */
  hasDateOrder: boolean;
  /** How the column's numbers would be read, if that is known. */
  decimalMark?: DecimalMark;
}

export function mayBeAmount(header: string): boolean {
  return (!namesAnId(header) || /^(number|no\.?) of /i.test(header)) && !namesACode(header);
}

/** Whether every cell is an amount, in one reading or another. */
export function holdsAmounts({ header, filled, numbers }: ColumnProfile): boolean {
  return (
    filled > 0 && numbers.readable === filled && !numbers.coded && !isContradictory(numbers) && mayBeAmount(header)
  );
}

/** Text loses nothing, so a column gets another type only when every cell fits it and none would change by it. */
export function inferType(column: ColumnProfile, hints: Hints): NewFieldType {
  const { header, filled, dates, numbers, booleans, links, imageNames } = column;
  if (hints.hasPhotos && (namesAPhoto(header) ? !booleans.count || booleans.count < filled : imageNames * 2 > filled))
    return "image";
  if (!filled) return "text";
  if (links * 2 > filled && namesAPhoto(header)) return "image";
  if (links === filled) return imageNames === filled ? "image" : "url";
  if (column.long) return "long_text";
  if (column.emails === filled) return "email";
  // 1.2.10 could be a version or a sort code as well as a date.
  const datelike = !dates.compact && (!dates.shortYears || hints.hasDateOrder);
  if (dates.readable === filled && datelike) return dates.timed ? "datetime" : "date";
  if (holdsAmounts(column) && (hints.decimalMark || !numbers.doubt)) {
    return numbers.fractions[hints.decimalMark ?? "point"] ? "decimal" : "integer";
  }
  // Alone, "F" is more often female than false, and "NO" is Norway.
  const words = [...booleans.words].filter((word) => !/^\d$/.test(word));
  const plain = words.every((word) => /^(yes|true|false)$/.test(word));
  const bothAnswers = words.length > 1 && !words.some((word) => /^[tfxj]$|^(on|off)$/.test(word));
  return booleans.count === filled && words.length === booleans.words.size && (plain || bothAnswers)
    ? "boolean"
    : "text";
}
