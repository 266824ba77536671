import { AppError, isAppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import type { Context } from "@/lib/platform/context";
import {
  BLANK_DETAILS,
  colorSchema,
  dayText,
  type Details,
  linkSchema,
  linkUrlSchema,
  pickDetails,
  type ProviderUse,
} from "../../schema";
import type { StoredCalendar } from "../calendar-rows";
import { toEvent } from "../events/event-rows";
import { buildTiming } from "../recurrence/build-timing";
import type { Window } from "../recurrence/expand";
import type { Series } from "../recurrence/series";
import { providerNamed, say, STORED_EVENTS } from "./all-providers";
import type { Audience, ProvidedEvent } from "./provider";

/** An event from any provider, ready to be expanded or exported. */
export interface Gathered extends Series {
  id: string;
  provider: string;
  editable: boolean;
  /** For an event with no colour of its own. */
  color: string | null;
  path?: string;
}

export interface Reading {
  calendar: StoredCalendar;
  window: Window;
  audience: Audience;
  /** Gets what one event or provider refused. Unless it throws, the rest are still read. */
  onRefusal(error: AppError): void;
}

/** What of a series a stranger may see. A private occurrence becomes a date that is left out. */
export function publicPart<T extends Series>(series: T): T[] {
  const { details, timing } = series;
  const hidden = timing.overrides.filter((each) => each.details.private);
  const overrides = timing.overrides.filter((each) => !each.details.private);
  const exdates = [...timing.exdates, ...hidden.map((each) => each.recurrence_id)];
  return details.private ? [] : [{ ...series, timing: { ...timing, overrides, exdates } }];
}

export async function storedEvents({ db }: Context, { calendar, window }: Reading): Promise<Gathered[]> {
  const where = { calendar_id: calendar.id };
  const subscriptions = await db.calendarSubscription.findMany({ where, select: { id: true, color: true } });
  const rows = await db.calendarEvent.findMany({
    where: {
      ...where,
      first_at: { lte: new Date(window.to) },
      OR: [{ last_at: null }, { last_at: { gte: new Date(window.from) } }],
    },
    select: { id: true, subscription_id: true, series: true },
  });
  return rows.map(toEvent).map(({ subscription_id, ...event }) => ({
    ...event,
    provider: STORED_EVENTS,
    editable: !subscription_id,
    color: subscriptions.find(({ id }) => id === subscription_id)?.color ?? null,
  }));
}

/** A provider passes on what people typed, so whatever becomes a link or a style is checked here. */
function detailsOf({ color, url, links = [], ...event }: ProvidedEvent): Details {
  return {
    ...BLANK_DETAILS,
    ...pickDetails(event),
    color: colorSchema.safeParse(color).data ?? null,
    url: linkUrlSchema.safeParse(url).data ?? null,
    links: links.flatMap((link) => linkSchema.safeParse(link).data ?? []),
  };
}

async function eventsOf(context: Context, use: ProviderUse, index: number, reading: Reading): Promise<Gathered[]> {
  const { window, audience, onRefusal } = reading;
  const provider = providerNamed(use.provider);
  // One that has been taken out of the code gives nothing, and the calendar goes on working.
  if (!provider || !can(context.actor, provider.permission) || (audience === "public" && !use.published)) return [];
  const report = (error: unknown, name: string): [] => {
    if (!isAppError(error)) throw error;
    onRefusal(new AppError("invalid", msg("calendar.errors.provider", { name, reason: say(context, error.reason) })));
    return [];
  };
  const request = {
    from: new Date(window.from),
    to: new Date(window.to),
    first_day: dayText(window.fromWall),
    last_day: dayText(window.toWall - 1),
    audience,
    settings: use.settings,
  };
  const events = await provider.events(context, request).catch((error) => report(error, say(context, provider.label)));
  return events.flatMap((event) => {
    try {
      const timing = buildTiming(event, {
        time_zone: event.time_zone ?? context.workspace.time_zone,
        observances: null,
      });
      const id = `${provider.key}-${index}-${event.id}`;
      const path = audience === "members" ? event.path : undefined;
      return { id, provider: provider.key, editable: false, color: use.color, path, details: detailsOf(event), timing };
    } catch (error) {
      return report(error, event.title);
    }
  });
}

/** The events of the providers that the calendar has and this audience may see. */
export async function providedEvents(context: Context, reading: Reading): Promise<Gathered[]> {
  const gathered: Gathered[][] = [];
  for (const [index, use] of reading.calendar.providers.entries())
    gathered.push(await eventsOf(context, use, index, reading));
  return gathered.flat();
}
