import { isZoneName, parseCompact, parseOffset, parseRule, type Rule, ruleText, timeText } from "../../schema";
import { type Observance, rulesAtOnce, type ZoneRef } from "../recurrence/zones";
import { allOf, type Component, firstOf, textOf } from "./components";
import { WINDOWS_ZONES } from "./windows-zones";

/** Observances and their added dates. */
export const MAX_ZONE_CHANGES = 500;
export const MAX_ZONE_RULES = 12;
const OFFSET = /^[-+]?([01]\d|2[0-3]):?[0-5]\d(:?[0-5]\d)?$/;

/** Exports quote a name in one place and not another, or leave a colon after it. */
function tidy(name: string): string {
  return name.slice(0, 200).replace(/^[\s"]+|[\s":]+$/g, "");
}

/** Such as the last Sunday of March, or the Friday among seven days. */
function isYearly({ FREQ, BYMONTH, BYMONTHDAY = [], BYWEEKNO, BYYEARDAY, ...rule }: Rule): boolean {
  const isOnce = [rule.BYDAY, rule.BYHOUR, rule.BYMINUTE, rule.BYSECOND].every((list = []) => list.length <= 1);
  return FREQ === "YEARLY" && BYMONTH?.length === 1 && BYMONTHDAY.length <= 7 && isOnce && !BYWEEKNO && !BYYEARDAY;
}

export function changesIn(observances: Observance[] | null): number {
  return (observances ?? []).reduce((count, { rdates }) => count + 1 + rdates.length, 0);
}

function readObservance(part: Component): Observance {
  const wall = (text: string): string => timeText(parseCompact(text)?.wall ?? NaN);
  const [to, from = to] = ["tzoffsetto", "tzoffsetfrom"].map((name) => firstOf(part, name)?.value.trim());
  const text = firstOf(part, "rrule")?.value;
  const rule = text ? parseRule(text) : null;
  if (!OFFSET.test(to ?? "") || !OFFSET.test(from ?? "") || (rule && !isYearly(rule)))
    throw new RangeError("Not a clock change.");
  return {
    daylight: part.name === "DAYLIGHT",
    start: wall(textOf(part, "dtstart")),
    from: parseOffset(from ?? ""),
    to: parseOffset(to ?? ""),
    rrule: rule && ruleText(rule),
    rdates: allOf(part, "rdate").flatMap(({ value }) => value.split(",").map(wall)),
  };
}

function readDefinition(definition: Component | undefined): Observance[] | null {
  const parts = definition?.children.filter(({ name }) => name === "STANDARD" || name === "DAYLIGHT") ?? [];
  const dates = parts.flatMap((part) => allOf(part, "rdate"));
  let count = parts.length;
  for (const { value } of dates) if (count <= MAX_ZONE_CHANGES) count += value.split(",", MAX_ZONE_CHANGES).length;
  if (!count || count > MAX_ZONE_CHANGES) return null;
  try {
    const observances = parts.map(readObservance);
    return rulesAtOnce(observances) <= MAX_ZONE_RULES ? observances : null;
  } catch {
    // The name may still be one that is known, and the event is reported if it is not.
    return null;
  }
}

/** `Europe/Berlin`, also at the end of a path such as `/mozilla.org/20050126_1/Europe/Berlin`, or a Windows name. */
function knownName(name: string): string | undefined {
  const parts = name.split("/");
  const endings = [3, 2].filter((count) => parts.length >= count).map((count) => parts.slice(-count).join("/"));
  const windows = /\s/.test(name) && WINDOWS_ZONES.get(name.toLowerCase().replace(/ (standard|daylight) time/, ""));
  return [...endings, windows || ""].find(isZoneName);
}

function fixedOffset(name: string): Observance[] | null {
  const offset = /^\(?(?:UTC|GMT) ?([-+](?:[01]\d|2[0-3])(?::?[0-5]\d)?)\)?$/i.exec(name)?.[1];
  if (!offset) return null;
  const to = parseOffset(offset);
  return [{ daylight: false, start: "1970-01-01T00:00:00", from: to, to, rrule: null, rdates: [] }];
}

/**
 * Finds what a TZID means in one VCALENDAR, or null. A known place comes before the file's own definition,
 * which often holds only this year's rules; a bare abbreviation such as EST comes after it.
 */
export function zoneReader(calendar: Component): (tzid: string) => ZoneRef | null {
  const definitions = new Map(
    calendar.children.filter(({ name }) => name === "VTIMEZONE").map((each) => [tidy(textOf(each, "tzid")), each]),
  );
  const found = new Map<string, ZoneRef | null>();

  function find(name: string): ZoneRef | null {
    if (!name) return null;
    const definition = definitions.get(name);
    const known = knownName(name) ?? (definition && knownName(tidy(textOf(definition, "x-lic-location"))));
    if (known) return { time_zone: known, observances: null };
    if (/^(Z|UTC|.*\/Utc|Coordinated Universal Time)$/i.test(name)) return { time_zone: "UTC", observances: null };
    const observances = readDefinition(definition) ?? fixedOffset(name);
    return observances || isZoneName(name) ? { time_zone: name, observances } : null;
  }

  return (tzid) => {
    if (!found.has(tzid)) found.set(tzid, find(tidy(tzid)));
    return found.get(tzid) ?? null;
  };
}
