/** A name and a value, percent-decoded to one character for each byte, so that invalid UTF-8 survives. */
type Pair = [string, string];

const NUMERIC = /^[ \t\n\r\v\f]*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?[ \t\n\r\v\f]*$/i;

/** A plus stays a plus, and a `%` that begins no escape stays a `%`. */
function decode(text: string): string {
  return Buffer.from(text)
    .toString("latin1")
    .replace(/%([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** RFC 3986, which unlike `encodeURIComponent` escapes `!'()*`. */
function encode(bytes: string): string {
  return bytes.replace(/[^\w.~-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

function byBytes(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const ORDERS = {
  bytes: byBytes,
  /** PHP compares two numeric strings as numbers, which puts 9 before 10. */
  php: (a: string, b: string): number =>
    NUMERIC.test(a) && NUMERIC.test(b) ? Math.sign(Number(a) - Number(b)) || 0 : byBytes(a, b),
};

export type QueryOrder = keyof typeof ORDERS;

function sortedPairs(query: string, order: QueryOrder): Pair[] {
  const compare = ORDERS[order];
  return query
    .replace(/^\?+/, "")
    .split("&")
    .filter(Boolean)
    .map((part): Pair => {
      const [name = "", ...value] = part.split("=");
      return [decode(name), decode(value.join("="))];
    })
    .sort(([nameA, valueA], [nameB, valueB]) => compare(nameA, nameB) || compare(valueA, valueB));
}

export function canonicalQuery(query: string, order: QueryOrder = "php"): string {
  return sortedPairs(query, order)
    .map((pair) => pair.map(encode).join("="))
    .join("&");
}

/** The parameters as they were signed: two queries that share a signature must also mean the same. */
export function signedParameters(query: string): [string, string][] {
  const text = (bytes: string): string => Buffer.from(bytes, "latin1").toString();
  return sortedPairs(query, "bytes").map(([name, value]) => [text(name), text(value)]);
}
