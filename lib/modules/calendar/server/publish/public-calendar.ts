import type { Event, WithContext } from "schema-dts";
import { localise } from "@/lib/core/localised";
import type { Context } from "@/lib/platform/context";
import {
  addDays,
  type Display,
  instantText,
  namedZone,
  type Occurrence,
  resolveDisplay,
  timeText,
  todayIn,
  type WindowInput,
} from "../../schema";
import { calendarsPath, calendarsUrl, type StoredCalendar, toCalendar, workspaceDisplay } from "../calendar-rows";
import { readOccurrences } from "../read-occurrences";
import { windowOf } from "../recurrence/expand";

/** What a page needs to show a public calendar. */
export interface PublicCalendar {
  id: string;
  name: string;
  description: string;
  time_zone: string;
  display: Display;
  /** Its page, as a path and in full. */
  path: string;
  url: string;
  upcoming: Occurrence[];
  json_ld: WithContext<Event>[];
}

export const MAX_UPCOMING = 50;
/** Most calendars fill their list from the first, so the longer ones are seldom read. */
const DAYS_AHEAD = [14, 62, 366];

/** By id or by name; with neither, the oldest. Null unless it is public. */
export async function findPublicCalendar({ db }: Context, wanted = ""): Promise<StoredCalendar | null> {
  const calendars = await db.calendar.findMany({ where: { public: true }, orderBy: { id: "asc" } });
  const name = wanted.trim().toLowerCase();
  const row = calendars.find((each) => !name || each.id === wanted || each.name.toLowerCase() === name);
  return row ? toCalendar(row) : null;
}

/** Visitors are not told what was left out: the reason could name what they may not see. */
export function publicOccurrences(
  context: Context,
  calendar: StoredCalendar,
  edges: WindowInput,
): Promise<Occurrence[]> {
  const window = windowOf(edges, context.workspace.time_zone);
  return readOccurrences(context, { calendar, window, audience: "public", onRefusal: () => undefined });
}

async function upcomingOf(context: Context, calendar: StoredCalendar, limit: number): Promise<Occurrence[]> {
  let occurrences: Occurrence[] = [];
  for (const days of DAYS_AHEAD) {
    const edges = { from: instantText(Date.now()), to: addDays(todayIn(context.workspace.time_zone), days) };
    if (occurrences.length < limit) occurrences = await publicOccurrences(context, calendar, edges);
  }
  return occurrences.slice(0, limit);
}

/** Search engines show an event at the local time that its offset gives. */
function withOffset(text: string, timeZone: string): string {
  if (text.length === 10) return text;
  const offset = namedZone(timeZone).offsetAt(Date.parse(text));
  return timeText(Date.parse(text) + offset) + (offset < 0 ? "-" : "+") + timeText(Math.abs(offset)).slice(11, 16);
}

function jsonLdOf({ workspace }: Context, pageUrl: string, occurrence: Occurrence): WithContext<Event> {
  const { title, starts_at, ends_at, description, location, image_url, url } = occurrence;
  const isOnline = /^https?:\/\/\S+$/i.test(location);
  return {
    "@context": "https://schema.org",
    "@type": "Event",
    name: title,
    startDate: withOffset(starts_at, workspace.time_zone),
    endDate: withOffset(ends_at, workspace.time_zone),
    eventStatus: "https://schema.org/EventScheduled",
    url: url?.startsWith("http") ? url : pageUrl,
    organizer: { "@type": "Organization", name: workspace.name },
    ...(description && { description }),
    ...(image_url && { image: new URL(image_url, pageUrl).href }),
    ...(location && {
      location: isOnline
        ? { "@type": "VirtualLocation", url: location }
        : { "@type": "Place", name: location, address: location },
    }),
  };
}

/** Writes nothing. The context's actor gives the language. */
export async function presentPublicCalendar(
  context: Context,
  calendar: StoredCalendar,
  limit: number,
): Promise<PublicCalendar> {
  const { id, name, description } = calendar;
  const { actor, workspace } = context;
  const display = resolveDisplay(await workspaceDisplay(context), calendar.display);
  const url = `${await calendarsUrl(context)}/${id}`;
  const upcoming = await upcomingOf(context, calendar, Math.min(limit, MAX_UPCOMING));
  return {
    id,
    name,
    description,
    time_zone: workspace.time_zone,
    display: { ...display, link_label: localise(display.link_label, actor.locale, ...workspace.locales) },
    path: `${calendarsPath(workspace.slug)}/${id}`,
    url,
    upcoming,
    json_ld: upcoming.map((occurrence) => jsonLdOf(context, url, occurrence)),
  };
}
