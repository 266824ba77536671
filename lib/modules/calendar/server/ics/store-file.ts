import { newId } from "@/lib/core/ids";
import { translate } from "@/lib/core/messages";
import { sameValue } from "@/lib/modules/collections/schema";
import type { Context } from "@/lib/platform/context";
import type { Prisma } from "@/lib/platform/db";
import { type Details, type ImportProblem, type ImportReport, instantAt, wallOf } from "../../schema";
import { columnsOf, eraseEvents, noteImages, type StoredEvent, toEvent } from "../events/event-rows";
import { slotsNamed } from "../recurrence/build-timing";
import { changeOne, hasSlot, occurrenceAt } from "../recurrence/edit-series";
import { repeats, type Series } from "../recurrence/series";
import { zoneOf } from "../recurrence/zones";
import { followSplits, type Piece } from "./follow-splits";
import type { FileEvent, FileProblem } from "./read-ics";

export type Counts = Pick<ImportReport, "created" | "updated" | "unchanged">;

export const MAX_REPORTED = 100;
const SERIES_AT_ONCE = 500;

export function wordProblems(problems: FileProblem[], locale: string): ImportProblem[] {
  return problems
    .slice(0, MAX_REPORTED)
    .map(({ line, title, reason }) => ({ line, title, message: translate(reason, locale) }));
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

type Owner = Pick<StoredEvent, "calendar_id" | "subscription_id">;

interface Writes {
  created: Prisma.CalendarEventCreateManyInput[];
  updated: (Series & Pick<StoredEvent, "id" | "calendar_id" | "fingerprint">)[];
  erased: string[];
}

/** Adds what a piece changes to `writes`, and says whether there was anything. */
function plan(piece: Piece, known: Map<string, StoredEvent>, owner: Owner, writes: Writes): boolean {
  const { uid, split_from, split_at, fingerprint } = piece;
  const stored = known.get(uid);
  if (!stored) {
    if (piece.empty) return false;
    const whole = known.get(split_from ?? "");
    const series = whole && !owner.subscription_id ? keptPrivate(piece, whole) : piece;
    writes.created.push({ id: newId("evt"), ...owner, uid, split_from, split_at, fingerprint, ...columnsOf(series) });
    return true;
  }
  // A subscription takes over an event that was imported, but never one that another subscription keeps.
  const isOwn = stored.subscription_id === owner.subscription_id;
  if (isOwn ? stored.fingerprint === fingerprint : stored.subscription_id) return false;
  if (piece.empty) {
    // Without a fingerprint it was made here, and no file's to take away.
    if (piece.partial || !stored.fingerprint) return false;
    writes.erased.push(stored.id);
    return true;
  }
  const series = merged(stored, piece);
  if (isOwn && sameValue(series, { details: stored.details, timing: stored.timing })) return false;
  writes.updated.push({ ...series, id: stored.id, calendar_id: owner.calendar_id, fingerprint });
  return true;
}

async function write(
  context: Context,
  { subscription_id }: Owner,
  { created, updated, erased }: Writes,
): Promise<void> {
  if (created.length) await context.db.calendarEvent.createMany({ data: created });
  if (erased.length) await eraseEvents(context, { id: { in: erased } });
  if (!updated.length) return;
  const given = JSON.stringify(
    updated.map((each) => ({ id: each.id, fingerprint: each.fingerprint, ...columnsOf(each) })),
  );
  await context.db.$executeRaw`
    UPDATE calendar_events e
    SET title = g.title, category = g.category, series = g.series, first_at = g.first_at, last_at = g.last_at,
      fingerprint = g.fingerprint, subscription_id = ${subscription_id}, version = e.version + 1, updated_at = now()
    FROM jsonb_to_recordset(${given}::jsonb) AS g (id text, title text, category text, series jsonb,
      first_at timestamptz, last_at timestamptz, fingerprint text)
    WHERE e.id = g.id`;
  await noteImages(context, updated);
}

/** Writes a file's events by UID, and counts a series once however it is split. The caller holds the calendar's lock. */
export async function storeEvents(context: Context, owner: Owner, events: FileEvent[]): Promise<Counts> {
  const { calendarEvent } = context.db;
  const { calendar_id, subscription_id } = owner;
  const tails = await calendarEvent.findMany({
    where: { calendar_id, subscription_id: null, split_from: { not: null } },
    select: { uid: true, split_from: true, split_at: true },
  });
  const all = [...followSplits(events, tails, subscription_id !== null)];
  const counts = { created: 0, updated: 0, unchanged: 0 };
  for (let start = 0; start < all.length; start += SERIES_AT_ONCE) {
    const chunk = all.slice(start, start + SERIES_AT_ONCE);
    const uids = chunk.flatMap(([, pieces]) => pieces.map(({ uid }) => uid));
    const rows = await calendarEvent.findMany({ where: { calendar_id, uid: { in: uids } } });
    const known = new Map(rows.map((row) => [row.uid, toEvent(row)]));
    const writes: Writes = { created: [], updated: [], erased: [] };
    for (const [uid, pieces] of chunk) {
      // The calendar's own export, whose providers give these already.
      const changed = uid.endsWith(providedSuffix(calendar_id))
        ? []
        : pieces.filter((piece) => plan(piece, known, owner, writes));
      counts[!changed.length ? "unchanged" : pieces.some((piece) => known.has(piece.uid)) ? "updated" : "created"]++;
    }
    await write(context, owner, writes);
  }
  return counts;
}
