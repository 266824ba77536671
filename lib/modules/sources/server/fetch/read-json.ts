import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const LONG_INTEGER = /[:,[]\s*-?\d{16}/;

/** JSON is UTF-8 unless a byte-order mark or the reply's header says otherwise. Null for bytes that are not. */
export function decodeText(body: Buffer, charset: string | undefined): string | null {
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[body.toString("hex", 0, 2)];
  // Servers often name a legacy charset by default while sending UTF-8.
  const encoding =
    marked ?? (isUtf8(body) && !charset?.startsWith("utf-16") ? "utf-8" : charset === "utf-8" ? undefined : charset);
  return encoding ? iconv.decode(body, encoding) : null;
}

function keepDigits(token: string): string {
  const digits = /^(-?\d{16,})(?:\.0+)?$/.exec(token)?.[1];
  return digits && !Number.isSafeInteger(Number(digits)) ? `"${digits}"` : token;
}

/** As `JSON.parse`, but an integer past 2^53 becomes text with all its digits, since rounding would merge two ids. */
export function parseJson(text: string): unknown {
  if (!LONG_INTEGER.test(text)) return JSON.parse(text);
  // The pattern is linear only on text whose strings all end.
  JSON.parse(text);
  return JSON.parse(text.replace(TOKENS, keepDigits));
}
