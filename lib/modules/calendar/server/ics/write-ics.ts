import { msg } from "@/lib/core/messages";
import { compactText, type Details, instantAt, wallAt, wallOf } from "../../schema";
import { pace } from "../pace";
import { occurrenceAt } from "../recurrence/edit-series";
import { edgesAt, edgesOf, type Series, type Timing } from "../recurrence/series";
import { zoneOf, type ZoneRef } from "../recurrence/zones";
import { escapeText, writeLine } from "./lines";
import { writeZone } from "./write-zone";

export interface ExportedEvent extends Series {
  uid: string;
  sequence: number;
  updated_at: Date;
}

const WRITING_SECONDS = 60;

function utcLine(name: string, instant: number): string {
  return writeLine(name, compactText({ wall: instant, offset: 0, isDate: false }));
}

function dateLine(name: string, wall: number): string {
  return writeLine(name, compactText({ wall, offset: null, isDate: true }), { value: "DATE" });
}

function detailLines({ title, description, location, category, color, url, links, ...flags }: Details): string {
  const texts = {
    summary: title,
    description,
    location,
    categories: category,
    // COLOR takes only the names of colours.
    [/^[a-z]+$/i.test(color ?? "") ? "color" : "x-tungsten-color"]: color,
    class: flags.private && "PRIVATE",
    status: flags.cancelled && "CANCELLED",
  };
  const link = url ?? links[0]?.url;
  const lines = Object.entries(texts).map(([name, text]) => (text ? writeLine(name, escapeText(text)) : ""));
  return lines.join("") + (link ? writeLine("url", link.replace(/\p{Cc}/gu, "")) : "");
}

function writeEvent(event: ExportedEvent, tzid: string | null): string {
  const { timing } = event;
  const zone = zoneOf(timing);

  function slotLine(name: string, wall: number): string {
    if (timing.all_day) return dateLine(name, wall);
    return tzid ? writeLine(name, compactText({ wall, offset: null, isDate: false }), { tzid }) : utcLine(name, wall);
  }
  function edgeLine(name: string, edge: number, all_day: boolean): string {
    if (all_day) return dateLine(name, edge);
    const hasWallTime = !timing.all_day && instantAt(zone, wallAt(zone, edge)) === edge;
    return hasWallTime ? slotLine(name, wallAt(zone, edge)) : utcLine(name, edge);
  }
  const component = (...lines: string[]): string =>
    [
      writeLine("begin", "VEVENT"),
      writeLine("uid", escapeText(event.uid)),
      utcLine("dtstamp", event.updated_at.getTime()),
      writeLine("sequence", String(event.sequence)),
      ...lines,
      writeLine("end", "VEVENT"),
    ].join("");

  const start = wallOf(timing.start);
  const master = component(
    slotLine("dtstart", start),
    // Days of a DURATION follow the calendar across a clock change, which a DTEND would not.
    !timing.all_day && timing.days
      ? writeLine("duration", `P${timing.days}DT${timing.seconds}S`)
      : edgeLine("dtend", edgesAt(timing, zone, start)[1], timing.all_day),
    timing.rrule ? writeLine("rrule", timing.rrule) : "",
    timing.rdates.map((slot) => slotLine("rdate", wallOf(slot))).join(""),
    timing.exdates.map((slot) => slotLine("exdate", wallOf(slot))).join(""),
    detailLines(event.details),
  );
  const changed = timing.overrides.map((override) => {
    const alone = { ...event, timing: { ...timing, overrides: [override] } };
    const { span, details } = occurrenceAt(alone, override.recurrence_id);
    const [from, to] = edgesOf(span);
    return component(
      slotLine("recurrence-id", wallOf(override.recurrence_id)),
      edgeLine("dtstart", from, span.all_day),
      edgeLine("dtend", to, span.all_day),
      detailLines(details),
      event.details.private && !details.private ? writeLine("class", "PUBLIC") : "",
    );
  });
  return master + changed.join("");
}

/** An iCalendar file, with a VTIMEZONE for each zone that it uses. */
export async function writeIcs(name: string, timeZone: string, events: ExportedEvent[]): Promise<string> {
  const breathe = pace(WRITING_SECONDS, msg("calendar.errors.file_costly"));
  const zones = new Map<string, { tzid: string; ref: ZoneRef; earliest: number }>();

  function tzidOf(timing: Timing): string | null {
    if (timing.all_day || (timing.time_zone === "UTC" && !timing.observances)) return null;
    const key = JSON.stringify([timing.time_zone, timing.observances]);
    // Two files may each have had a "Customized Time Zone" of their own.
    const isTaken = !zones.has(key) && [...zones.values()].some(({ tzid }) => tzid === timing.time_zone);
    const tzid = isTaken && timing.observances ? `${timing.time_zone} ${zones.size}` : timing.time_zone;
    const used = zones.get(key) ?? { tzid, ref: timing, earliest: Infinity };
    zones.set(key, {
      ...used,
      earliest: Math.min(used.earliest, wallOf(timing.start), wallOf(timing.rdates[0] ?? timing.start)),
    });
    return used.tzid;
  }

  const body: string[] = [];
  for (const event of events) {
    body.push(writeEvent(event, tzidOf(event.timing)));
    await breathe();
  }
  // Some readers would repeat such a series on the clocks of X-WR-TIMEZONE, and so move it by an hour in summer.
  const hasUtcSeries = events.some(({ timing }) => timing.rrule && !timing.all_day && !tzidOf(timing));
  const head = [
    writeLine("begin", "VCALENDAR"),
    writeLine("version", "2.0"),
    writeLine("prodid", "-//Tungsten//Calendar//EN"),
    writeLine("calscale", "GREGORIAN"),
    writeLine("name", escapeText(name)),
    writeLine("x-wr-calname", escapeText(name)),
    hasUtcSeries && timeZone !== "UTC" ? "" : writeLine("x-wr-timezone", timeZone),
    writeLine("refresh-interval", "PT1H", { value: "DURATION" }),
    writeLine("x-published-ttl", "PT1H"),
  ];
  for (const { tzid, ref, earliest } of zones.values()) {
    head.push(writeZone(tzid, ref, earliest));
    await breathe();
  }
  return head.join("") + body.join("") + writeLine("end", "VCALENDAR");
}
