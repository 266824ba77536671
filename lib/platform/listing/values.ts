import { Temporal } from "temporal-polyfill";

const MAX_INT = 2 ** 31 - 1;
// PostgreSQL has no year 0, and Prisma sends no year of five digits.
const EARLIEST = Date.parse("0001-01-01T00:00:00Z");
const LATEST = Date.parse("9999-12-31T23:59:59Z");

export function toText(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value);
}

/** Text from a URL as a value of a Prisma scalar type, or undefined if no row could hold it. */
export function fromText(type: string, text: string): unknown {
  switch (type) {
    case "Boolean":
      return ["true", "1"].includes(text) ? true : ["false", "0"].includes(text) ? false : undefined;
    case "Int":
      return /^-?\d+$/.test(text) && Math.abs(Number(text)) <= MAX_INT ? Number(text) : undefined;
    case "BigInt":
      return /^-?\d{1,18}$/.test(text) ? BigInt(text) : undefined;
    case "Float":
    case "Decimal":
      return text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
    case "DateTime":
      return /^\d{4}-/.test(text) && !Number.isNaN(Date.parse(text)) ? new Date(text) : undefined;
    default:
      return text.includes("\0") ? undefined : text;
  }
}

function startOfDay(day: string, timeZone: string, daysLater: number): Date {
  if (!/^\d{4}-\d\d-\d\d$/.test(day)) throw new RangeError("Not a day.");
  const start = Temporal.PlainDate.from(day).add({ days: daysLater }).toZonedDateTime(timeZone);
  return new Date(Math.min(Math.max(start.epochMilliseconds, EARLIEST), LATEST));
}

/** The instants of `2026-03-01`, or of `2026-03-01..2026-03-31`, where either end may be left open. */
export function dayRange(text: string, timeZone: string): { gte?: Date; lt?: Date } | undefined {
  const [from = "", to = from, ...rest] = text.split("..");
  if (rest.length || !(from || to)) return undefined;
  try {
    return { ...(from && { gte: startOfDay(from, timeZone, 0) }), ...(to && { lt: startOfDay(to, timeZone, 1) }) };
  } catch {
    return undefined;
  }
}

const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/i;

/** As `dayRange`, or the one millisecond of an instant with its offset. */
export function momentRange(text: string, timeZone: string): { gte?: Date; lt?: Date } | undefined {
  if (!INSTANT.test(text)) return dayRange(text, timeZone);
  const time = Date.parse(text);
  return time >= EARLIEST && time <= LATEST ? { gte: new Date(time), lt: new Date(time + 1) } : undefined;
}

export function dayOf(instant: Date, timeZone: string): string {
  return Temporal.Instant.fromEpochMilliseconds(+instant).toZonedDateTimeISO(timeZone).toPlainDate().toString();
}
