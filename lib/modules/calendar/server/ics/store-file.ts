import { createHash } from "node:crypto";
import { newId } from "@/lib/core/ids";
import { translate } from "@/lib/core/messages";
import { sameValue } from "@/lib/modules/collections/schema";
import type { Context } from "@/lib/platform/context";
import type { Prisma } from "@/lib/platform/db";
import { type Details, type ImportProblem, type ImportReport, instantAt, wallOf } from "../../schema";
import { columnsOf, noteImages, type StoredEvent, toEvent } from "../events/event-rows";
import { slotsNamed } from "../recurrence/build-timing";
import { changeOne, hasSlot, occurrenceAt } from "../recurrence/edit-series";
import { repeats, type Series } from "../recurrence/series";
import { zoneOf } from "../recurrence/zones";
import type { FileEvent, FileProblem } from "./read-ics";

export type Counts = Pick<ImportReport, "created" | "updated" | "unchanged">;

export const MAX_REPORTED = 100;
const ROWS_AT_ONCE = 500;

export function wordProblems(problems: FileProblem[], locale: string): ImportProblem[] {
  return problems
    .slice(0, MAX_REPORTED)
    .map(({ line, title, reason }) => ({ line, title, message: translate(reason, locale) }));
}

function fingerprintOf({ details, timing }: Series): string {
  return createHash("sha256").update(JSON.stringify({ details, timing })).digest("base64url");
}

/** A file cannot say these, so what was added here stays. */
function withLocal(details: Details, { image_id, links, extra, color }: Details): Details {
  return { ...details, image_id, links, extra, color: details.color ?? color };
}

/** A file with only some occurrences of a series changes those, and leaves the rest. */
function patched(stored: Series, event: FileEvent): Series {
  return event.timing.overrides.reduce((series, { recurrence_id }) => {
    const wall = wallOf(recurrence_id);
    const isDate = event.timing.all_day;
    const offset = isDate ? null : wall - instantAt(zoneOf(event.timing), wall);
    const [slot = recurrence_id] = slotsNamed(series.timing, { wall, offset, isDate });
    const { span, details } = occurrenceAt(event, recurrence_id);
    return changeOne(series, slot, { ...withLocal(details, series.details), ...span });
  }, stored);
}

/** A file that knows nothing of what was made private here must not publish it. */
function keptPrivate(next: Series, { details, timing }: Series): Series {
  if (details.private) return { ...next, details: { ...next.details, private: true } };
  return timing.overrides
    .filter(({ details: own, recurrence_id: slot }) => own.private && hasSlot(next.timing, slot))
    .filter(({ recurrence_id: slot }) => !occurrenceAt(next, slot).details.private)
    .reduce((series, { recurrence_id: slot }) => changeOne(series, slot, { private: true }), next);
}

function merged(stored: StoredEvent, event: FileEvent): Series {
  const series = { details: stored.details, timing: stored.timing };
  const replaced = { details: withLocal(event.details, stored.details), timing: event.timing };
  if (stored.subscription_id) return replaced;
  return keptPrivate(event.partial && repeats(stored.timing) ? patched(series, event) : replaced, series);
}

/** The end of the UID under which a calendar exports its providers' events. */
export function providedSuffix(calendarId: string): string {
  return `.${calendarId}@tungsten`;
}

async function storeChunk(
  context: Context,
  { calendar_id, subscription_id }: Pick<StoredEvent, "calendar_id" | "subscription_id">,
  events: FileEvent[],
): Promise<Counts> {
  const { db } = context;
  const rows = await db.calendarEvent.findMany({ where: { calendar_id, uid: { in: events.map(({ uid }) => uid) } } });
  const known = new Map(rows.map((row) => [row.uid, toEvent(row)]));
  const created: Prisma.CalendarEventCreateManyInput[] = [];
  const updated: (Series & Pick<StoredEvent, "id" | "calendar_id" | "fingerprint">)[] = [];
  for (const event of events) {
    const [stored, fingerprint] = [known.get(event.uid), fingerprintOf(event)];
    // The calendar's own export, whose providers give these already.
    if (event.uid.endsWith(providedSuffix(calendar_id))) continue;
    if (!stored) {
      created.push({
        id: newId("evt"),
        calendar_id,
        subscription_id,
        uid: event.uid,
        fingerprint,
        ...columnsOf(event),
      });
      continue;
    }
    // A subscription takes over an event that was imported, but never one that another subscription keeps.
    const isOwn = stored.subscription_id === subscription_id;
    if (isOwn ? stored.fingerprint === fingerprint : stored.subscription_id) continue;
    const series = merged(stored, event);
    if (isOwn && sameValue(series, { details: stored.details, timing: stored.timing })) continue;
    updated.push({ ...series, id: stored.id, calendar_id, fingerprint });
  }
  if (created.length) await db.calendarEvent.createMany({ data: created });
  if (updated.length) {
    const given = JSON.stringify(
      updated.map((each) => ({ id: each.id, fingerprint: each.fingerprint, ...columnsOf(each) })),
    );
    await db.$executeRaw`
      UPDATE calendar_events e
      SET title = g.title, category = g.category, series = g.series, first_at = g.first_at, last_at = g.last_at,
        fingerprint = g.fingerprint, subscription_id = ${subscription_id}, version = e.version + 1, updated_at = now()
      FROM jsonb_to_recordset(${given}::jsonb) AS g (id text, title text, category text, series jsonb,
        first_at timestamptz, last_at timestamptz, fingerprint text)
      WHERE e.id = g.id`;
    await noteImages(context, updated);
  }
  return {
    created: created.length,
    updated: updated.length,
    unchanged: events.length - created.length - updated.length,
  };
}

/** Writes a file's events by UID. The caller holds the calendar's lock. */
export async function storeEvents(
  context: Context,
  owner: Pick<StoredEvent, "calendar_id" | "subscription_id">,
  events: FileEvent[],
): Promise<Counts> {
  const distinct = [...new Map(events.map((event) => [event.uid, event])).values()];
  const total = { created: 0, updated: 0, unchanged: 0 };
  for (let start = 0; start < distinct.length; start += ROWS_AT_ONCE) {
    const counts = await storeChunk(context, owner, distinct.slice(start, start + ROWS_AT_ONCE));
    for (const key of ["created", "updated", "unchanged"] as const) total[key] += counts[key];
  }
  return total;
}
