import { createHash } from "node:crypto";
import { AppError, isAppError } from "@/lib/core/errors";
import { type Message, msg, translate } from "@/lib/core/messages";
import { pace } from "../pace";
import type { Series } from "../recurrence/series";
import { type Component, firstOf, readComponents, textOf } from "./components";
import { applyChanges, readChange, readMaster, seriesAround, type Source } from "./read-series";
import { changesIn, zoneReader } from "./read-zones";

export const MAX_FILE_EVENTS = 50_000;
/** Each event is stored with a copy of a zone that only the file defines. */
const MAX_COPIED_CHANGES = 500_000;
const READING_SECONDS = 60;
const MAX_UID_LENGTH = 500;

export interface FileEvent extends Series {
  uid: string;
  /** For the occurrences from a change to "this and future" on: the series' UID, and the slot of that change. */
  split_from: string | null;
  split_at: string | null;
  /** Whether the file holds only changed occurrences of it. */
  partial: boolean;
}

export interface FileProblem {
  line: number;
  title: string;
  uid?: string;
  reason: Message;
}

export interface IcsFile {
  name: string;
  events: FileEvent[];
  errors: FileProblem[];
  warnings: FileProblem[];
  /** False for a file that was cut short. */
  complete: boolean;
}

interface Entry {
  event: Component;
  source: Source;
  sequence: number;
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 32);
}

function problemWith(event: Component, reason: Message): FileProblem {
  return { line: event.line, title: textOf(event, "summary").slice(0, 100).toWellFormed(), reason };
}

function entriesOf(calendar: Component, timeZone: string, locale: string, warnings: FileProblem[]): Entry[] {
  const zoneNamed = zoneReader(calendar);
  const [onlyZone, secondZone] = calendar.children.filter(({ name }) => name === "VTIMEZONE");
  const named = zoneNamed(textOf(calendar, "x-wr-timezone"));
  const shared = {
    zoneNamed,
    floating: named ?? { time_zone: timeZone, observances: null },
    home: named ?? (onlyZone && !secondZone ? zoneNamed(textOf(onlyZone, "tzid")) : null),
    writesHtml: /google/i.test(textOf(calendar, "prodid")),
    untitled: translate(msg("calendar.untitled"), locale),
  };
  const cancels = textOf(calendar, "method").toUpperCase() === "CANCEL";
  return calendar.children
    .filter(({ name }) => name === "VEVENT")
    .map((event) => {
      if (cancels) event.properties.unshift({ name: "status", params: {}, type: "text", value: "CANCELLED" });
      const said = new Set<string>();
      const warn = (reason: Message): void => {
        if (!said.has(reason.key)) warnings.push(problemWith(event, reason));
        said.add(reason.key);
      };
      return { event, source: { ...shared, warn }, sequence: Number(textOf(event, "sequence")) || 0 };
    });
}

/** By UID. An event without one is known by what it says, so that it is found again in the next import. */
async function groupEntries(entries: Entry[], breathe: () => Promise<void>): Promise<Map<string, Entry[]>> {
  const groups = new Map<string, Entry[]>();
  const twins = new Map<string, number>();
  const masters = new Map<string, { sequence: number; key: string }>();
  for (const entry of entries) {
    await breathe();
    const said = (...names: string[]): string => digest(names.map((name) => textOf(entry.event, name)).join("\n"));
    let uid = textOf(entry.event, "uid");
    if (uid.length > MAX_UID_LENGTH) uid = digest(uid);
    if (!uid) {
      const key = said("summary", "dtstart", "rrule", "location");
      twins.set(key, (twins.get(key) ?? 0) + 1);
      uid = `${key}-${twins.get(key)}@tungsten`;
    } else if (!firstOf(entry.event, "recurrence-id")) {
      const [earlier, key] = [masters.get(uid), said("summary", "dtstart")];
      // Some programs give every event the same UID. A revision would have had a new SEQUENCE.
      if (earlier?.sequence === entry.sequence && earlier.key !== key) uid += `#${key}`;
      else masters.set(uid, { sequence: entry.sequence, key });
    }
    if (!groups.get(uid)?.push(entry)) groups.set(uid, [entry]);
  }
  return groups;
}

async function readGroup(uid: string, group: Entry[], file: IcsFile, breathe: () => Promise<void>): Promise<void> {
  async function attempt<T>(
    { event, source }: Entry,
    read: (event: Component, source: Source) => T | Promise<T>,
  ): Promise<T[]> {
    await breathe();
    try {
      if (!event.closed) throw new AppError("invalid", msg("calendar.import.cut_short"));
      return [await read(event, source)];
    } catch (error) {
      if (!isAppError(error)) throw error;
      file.errors.push({ ...problemWith(event, error.reason), uid });
      return [];
    }
  }
  const inOrder = group.sort((a, b) => a.sequence - b.sequence);
  const changed = inOrder.filter(({ event }) => firstOf(event, "recurrence-id"));
  const master = inOrder.findLast(({ event }) => !firstOf(event, "recurrence-id"));
  const head = master ?? changed[0];
  const [series] = head
    ? await attempt(head, (event, from) => (master ? readMaster(event, from, breathe) : seriesAround(event, from)))
    : [];
  if (!head || !series) return;
  const changes: ReturnType<typeof readChange>[] = [];
  for (const entry of changed)
    changes.push(...(await attempt(entry, (event, from) => readChange(event, series, from))));
  if (!master && !changes.some(({ slot }) => slot === series.timing.start)) return;
  const [parts = []] = await attempt(head, () => applyChanges(series, changes, breathe));
  for (const [slot, part] of parts) {
    const identity = slot
      ? { uid: `${uid}#${slot}`, split_from: uid, split_at: slot }
      : { uid, split_from: null, split_at: null };
    file.events.push({ ...part, ...identity, partial: !master });
  }
}

/** Reads what it can of an iCalendar file. Times in no zone are taken to be in `timeZone`, unless the file names one. */
export async function readIcs(bytes: Buffer, timeZone: string, locale: string): Promise<IcsFile> {
  const breathe = pace(READING_SECONDS, msg("calendar.errors.file_costly"));
  const calendars = await readComponents(bytes, breathe);
  const file: IcsFile = {
    name: calendars.map((each) => textOf(each, "x-wr-calname").slice(0, 200).toWellFormed()).find(Boolean) ?? "",
    events: [],
    errors: [],
    warnings: [],
    complete: calendars.every((each) => each.closed),
  };
  const entries: Entry[] = [];
  for (const calendar of calendars) {
    await breathe();
    for (const entry of entriesOf(calendar, timeZone, locale, file.warnings)) entries.push(entry);
  }
  if (entries.length > MAX_FILE_EVENTS)
    throw new AppError("too_large", msg("calendar.errors.too_many_events", { max: MAX_FILE_EVENTS }));
  if (!file.complete) file.warnings.push({ line: 0, title: "", reason: msg("calendar.import.file_cut_short") });
  const guessed = entries.find(({ event }) => event.guessed)?.event;
  if (guessed) file.warnings.push(problemWith(guessed, msg("calendar.import.not_utf8")));
  for (const [uid, group] of await groupEntries(entries, breathe)) await readGroup(uid, group, file, breathe);
  if (file.events.reduce((count, { timing }) => count + changesIn(timing.observances), 0) > MAX_COPIED_CHANGES)
    throw new AppError("invalid", msg("calendar.errors.file_costly"));
  file.errors.sort((a, b) => a.line - b.line);
  return file;
}
