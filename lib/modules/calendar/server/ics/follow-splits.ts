import { createHash } from "node:crypto";
import type { CalendarEvent } from "@/lib/platform/db";
import { cutSeries } from "../recurrence/split-series";
import type { Series } from "../recurrence/series";
import type { FileEvent } from "./read-ics";

/** A stored event that holds a series' later occurrences. */
export type Tail = Pick<CalendarEvent, "uid" | "split_from" | "split_at">;

/** What a file says of one stored event. */
export interface Piece extends FileEvent {
  /** Of the file's event before it was cut, so that the same file changes no piece. */
  fingerprint: string;
  /** The file's series has no occurrence left in it. */
  empty: boolean;
}

function fingerprintOf({ details, timing }: Series): string {
  return createHash("sha256").update(JSON.stringify({ details, timing })).digest("base64url");
}

function byCut(a: Tail, b: Tail): number {
  return (a.split_at ?? "").localeCompare(b.split_at ?? "", "en");
}

/**
 * Cuts a file's series where they have been split here, so that each stored part gets its own occurrences and none
 * comes twice. `whole` is for a subscription, whose series are as the feed has them. Pieces come by their series' UID.
 */
export function followSplits(events: FileEvent[], tails: Tail[], whole: boolean): Map<string, Piece[]> {
  const unnamed = new Map(tails.map((tail) => [tail.uid, tail]));
  const series = new Map<string, Piece[]>();
  for (const event of new Map(events.map((each) => [each.uid, each])).values()) {
    // A calendar's own export names the parts.
    const piece = { ...event, ...unnamed.get(event.uid), fingerprint: fingerprintOf(event), empty: false };
    unnamed.delete(event.uid);
    const uid = piece.split_from ?? piece.uid;
    if (!series.get(uid)?.push(piece)) series.set(uid, [piece]);
  }
  for (const tail of [...unnamed.values()].sort(byCut)) {
    const pieces = series.get(tail.split_from ?? "") ?? [];
    const host = pieces.sort(byCut).findLast((piece) => byCut(piece, tail) <= 0);
    if (!host) continue;
    const { before, after } =
      host.empty || whole ? { before: host, after: null } : cutSeries(host, tail.split_at ?? "");
    pieces.push({ ...host, ...after, ...tail, empty: !after });
    Object.assign(host, before ?? { empty: true });
  }
  return series;
}
