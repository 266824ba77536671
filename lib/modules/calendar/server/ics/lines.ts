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

const MAX_HEAD = 2000;
/** The name and parameters, up to the first colon outside quotes. */
const HEAD = new RegExp(`^(?:[^":]|"[^"]*"){0,${MAX_HEAD}}:`);

/** Null for a line that is no property. */
export function parseLine(line: string): Property | null {
  const written = HEAD.exec(line)?.[0] ?? line.slice(0, line.indexOf(":") + 1);
  // The library's time grows with the square of this length. Thunderbird's long ALTREP is not needed.
  const head = written.replace(/"[^"]*"/g, (quoted) => (quoted.length > MAX_HEAD / 2 ? '""' : quoted));
  if (!head || head.length > MAX_HEAD) return null;
  try {
    const [name, params, type] = ICAL.parse.property(`${head}-`, RAW) as [string, Property["params"], string];
    return { name: name.trim(), params, type, value: line.slice(written.length) };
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
