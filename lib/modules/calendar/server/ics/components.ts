import iconv from "iconv-lite";
import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { parseLine, type Property, unescapeText } from "./lines";

export interface Component {
  name: string;
  /** Where it begins in the file, from 1. */
  line: number;
  properties: Property[];
  children: Component[];
  /** False when the file ends, or the next one begins, before its END. */
  closed: boolean;
  /** The name of a property that decides when it happens and could not be read. */
  broken?: string;
  /** Some of its text is not UTF-8, and a file does not say what else it is. */
  guessed?: boolean;
}

const MAX_DEPTH = 8;
const MAX_COMPONENTS = 200_000;
const SIBLINGS = ["VEVENT", "VTODO", "VJOURNAL", "VFREEBUSY", "VTIMEZONE"];
const TIMING = /^(DTSTART|DTEND|DURATION|RRULE|RDATE|EXDATE|RECURRENCE-ID)\b/i;
/** Attendees, attachments and vendors' own lines are most of a large export, and are never parsed. */
const WANTED =
  /^(DTSTART|DTEND|DURATION|RRULE|EXRULE|RDATE|EXDATE|RECURRENCE-ID|UID|SEQUENCE|SUMMARY|DESCRIPTION|LOCATION|CATEGORIES|URL|COLOR|STATUS|CLASS|METHOD|PRODID|TZID|TZOFFSET(FROM|TO)|X-WR-TIMEZONE|X-WR-CALNAME|X-LIC-LOCATION|X-TUNGSTEN-COLOR|X-MICROSOFT-CDO-ALLDAYEVENT)\b(?!-)/i;

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** One character for each byte of UTF-8, so that a character that was folded in the middle can be joined. */
function asBytes(file: Buffer): string {
  const isWide = /^(fffe|feff|4200|0042)/.test(file.toString("hex", 0, 2));
  const bytes = isWide ? Buffer.from(iconv.decode(file, "utf-16")) : file;
  return bytes.toString("latin1").replaceAll("\0", "");
}

/** Null for what is not UTF-8. */
function decode(bytes: string): string | null {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  try {
    return utf8.decode(Buffer.from(bytes, "latin1"));
  } catch {
    return null;
  }
}

function* unfold(text: string): Generator<[line: string, number: number]> {
  let [held, heldAt, number] = ["", 1, 0];
  for (const [, line = ""] of text.matchAll(/([^\r\n]*)(?:\r*\n|\r+|$)/g)) {
    number++;
    if (line.startsWith(" ") || line.startsWith("\t")) held += line.slice(1);
    else if (line) {
      yield [held, heldAt];
      [held, heldAt] = [line, number];
    } else if (number % 10_000 === 0) yield ["", number];
  }
  yield [held, heldAt];
}

/** The file's VCALENDARs. Nothing in one event can keep another from being read. */
export async function readComponents(file: Buffer, breathe: () => Promise<void>): Promise<Component[]> {
  const root: Component = { name: "", line: 0, properties: [], children: [], closed: true };
  const open = [root];
  let [count, lines] = [0, 0];
  for (const [bytes, line] of unfold(asBytes(file))) {
    if (++lines % 50 === 0) await breathe();
    const [, edge, given = ""] = /^(?:\xef\xbb\xbf)?\s?(BEGIN|END):\s?([\w-]+)/i.exec(bytes.trimStart()) ?? [];
    const name = given.toUpperCase();
    if (edge?.toUpperCase() === "BEGIN") {
      if (++count > MAX_COMPONENTS)
        throw new AppError("too_large", msg("calendar.errors.too_many_parts", { max: MAX_COMPONENTS }));
      const depth = name === "VCALENDAR" ? 1 : SIBLINGS.includes(name) ? 2 : MAX_DEPTH;
      open.length = Math.min(open.length, depth);
      const component = { name, line, properties: [], children: [], closed: false };
      open.at(-1)?.children.push(component);
      open.push(component);
    } else if (edge) {
      const [closing] = open.splice(open.findLastIndex((each) => each.name === name) >>> 0);
      if (closing) closing.closed = true;
    } else if (WANTED.test(bytes)) {
      const current = open.at(-1) ?? root;
      const text = decode(bytes);
      if (text === null) current.guessed = true;
      const property = parseLine(text ?? iconv.decode(Buffer.from(bytes, "latin1"), "windows-1252"));
      if (property) current.properties.push(property);
      else current.broken ??= TIMING.exec(bytes)?.[1]?.toUpperCase();
    }
  }
  const calendars = root.children.filter((each) => each.name === "VCALENDAR");
  if (!calendars.length) throw new AppError("invalid", msg("calendar.errors.not_ics"));
  return calendars;
}

export function allOf({ properties }: Component, name: string): Property[] {
  return properties.filter((each) => each.name === name && each.value.trim());
}

export function firstOf({ properties }: Component, name: string): Property | undefined {
  return properties.find((each) => each.name === name && each.value.trim());
}

export function textOf(component: Component, name: string): string {
  return unescapeText(firstOf(component, name)?.value ?? "").trim();
}
