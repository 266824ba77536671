import ICAL from "ical.js";

// ical.js parts a line into its name, parameters and value, and folds one. Its own reading of values is switched
// off: it takes 30 February for 2 March, and one bad value would lose the whole file.

type DesignSet = NonNullable<Parameters<typeof ICAL.parse.property>[1]>;
const bare = (): object => Object.create(null) as object;
const RAW = { value: bare(), param: bare(), property: bare(), propertyGroups: false } as DesignSet;

export interface Property {
  /** In lower case, like the parameters' names. */
  name: string;
  params: Record<string, string | undefined>;
  /** What VALUE says, in lower case, or `unknown`. */
  type: string;
  value: string;
}

/** Null for a line that is no property. */
export function parseLine(line: string): Property | null {
  try {
    const [name, params, type, value] = ICAL.parse.property(line, RAW) as [string, Property["params"], string, string];
    return typeof value === "string" ? { name: name.trim(), params, type, value } : null;
  } catch {
    return null;
  }
}

export function unescapeText(value: string): string {
  return value.replace(/\\([\\;,:"n])/gi, (_all, escaped: string) => (/n/i.test(escaped) ? "\n" : escaped));
}

export function escapeText(text: string): string {
  return text
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\r\n?|\n/g, "\\n")
    .replace(/(?!\t)\p{Cc}/gu, "");
}

const MAX_OCTETS = 75;

/** A content line with its line ending. ical.js would let a continuation reach 76 octets. */
export function writeLine(name: string, value: string, params: Record<string, string> = {}): string {
  const line = ICAL.stringify.property([name, params, "unknown", value], RAW, true);
  if (Buffer.byteLength(line) <= MAX_OCTETS) return `${line}\r\n`;
  let [folded, octets] = ["", 0];
  for (const character of line) {
    const size = Buffer.byteLength(character);
    if (octets + size > MAX_OCTETS) [folded, octets] = [`${folded}\r\n `, 1];
    folded += character;
    octets += size;
  }
  return `${folded}\r\n`;
}
