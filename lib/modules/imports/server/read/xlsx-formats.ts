import SSF from "ssf";
import type { SourceCell } from "./source";
import { readXml } from "./xlsx-xml";
import type { ZipEntry } from "./zip-archive";

/** Turns a stored number into what the cell means under its number format. */
export type NumberReader = (value: number) => SourceCell;

const DAY_MS = 86_400_000;
const LAST_SERIAL = 2_958_465;
/** Built-in date formats of East Asian and Thai Excel, which ssf's table lacks. */
const LOCAL_DATE_IDS = /^(2[7-9]|3[016]|5[0-8]|7[1-47]|81)$/;

/** Without the noise that binary fractions leave in a sum, which a spreadsheet hides too. */
export function asShown(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

/** Never with an exponent. */
function plainNumber(value: number): string {
  const tidy = asShown(value);
  const text = String(tidy);
  return text.includes("e") ? tidy.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 15 }) : text;
}

function formatted(format: string, value: number): string {
  try {
    return SSF.format(format, value).trim();
  } catch {
    return plainNumber(value);
  }
}

/** All in UTC, which here means no time zone at all. */
function dateCell(serial: number, date1904: boolean): SourceCell {
  // Excel counts a 29 February 1900 that never was.
  const phantom = !date1904 && (serial < 1 || Math.floor(serial) === 60);
  if (phantom || serial < 0 || serial > LAST_SERIAL) return { kind: "error", text: "########" };
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const iso = new Date(epoch + Math.round(serial * 86_400) * 1000).toISOString();
  return { kind: "date", text: iso.slice(0, Date.parse(iso) % DAY_MS ? 19 : 10) };
}

export const generalNumber: NumberReader = (value) => ({
  kind: "number",
  value,
  text: plainNumber(value),
  coded: false,
});

function readerFor(format: string, date1904: boolean): NumberReader {
  const tokens = format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|AM\/PM/gi, "").split(";")[0] ?? "";
  if (SSF.is_date(format)) {
    const timeOnly = /[hs]/i.test(tokens) && !/[yd]/i.test(tokens);
    return timeOnly ? (value) => formatted(format, value) : (value) => dateCell(value, date1904);
  }
  if (tokens.includes("%"))
    return (value) => ({ kind: "number", value, text: `${plainNumber(value * 100)}%`, coded: false });
  // Phone numbers get their zero from `0##########`, or as a literal in front.
  const coded = !/[.,E/]/.test(tokens) && (/0[0#]|#-#/.test(tokens) || /^["\\][0+]/.test(format));
  if (!coded) return generalNumber;
  return (value) =>
    Number.isInteger(value) ? { kind: "number", value, text: formatted(format, value), coded } : generalNumber(value);
}

/** A reader for each cell style, by its position. */
export async function readNumberFormats(styles: ZipEntry | undefined, date1904: boolean): Promise<NumberReader[]> {
  const formats = new Map(Object.entries(SSF.get_table()));
  const used: string[] = [];
  let section = "";
  await readXml(styles, {
    open(name, { numFmtId = "0", formatCode = "General" }) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) section = name;
      if (name === "numFmt" && section === "numFmts") formats.set(numFmtId, formatCode);
      if (name === "xf" && section === "cellXfs") used.push(numFmtId);
    },
  });
  return used.map((id) => readerFor(formats.get(id) ?? (LOCAL_DATE_IDS.test(id) ? "yyyy-mm-dd" : "General"), date1904));
}
