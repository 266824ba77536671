import type { Message } from "@/lib/core/messages";
import type { CollectionRecord, Field } from "@/lib/modules/collections/schema";
import type { Outcome } from "../../shared/preview";
import type { IssueKind } from "../../shared/report";
import type { Photo } from "../photos/photo-set";
import type { SourceRow } from "../read/source";

export interface RowIssue {
  kind: IssueKind | "link";
  column: string | null;
  message: Message;
  file_id?: string;
  /** For a link: the field whose photo it takes the place of. */
  replaces?: { field: string };
}

/** What a row offers for an image field: an uploaded photo, a link, or only a name. */
export interface RowImage {
  field: Field;
  column: string | null;
  /** Empty when the row names nothing. */
  text: string;
  photo?: Photo;
  remark?: Message;
}

/** One row on its way to a record. Each step of `writeBatch` fills in more. */
export interface Row extends SourceRow {
  /** By field key. A field that is absent is left alone. */
  values: Record<string, unknown>;
  images: RowImage[];
  issues: RowIssue[];
  /** Headers of columns whose cell was a mask. */
  masked: string[];
  /** The record that it matched, as it was, with the private values masked that the actor may not reveal. */
  record?: CollectionRecord;
  recordId?: string;
  /** It matched only once leading zeros were ignored, so the stored spelling is the right one. */
  matchedLoosely?: boolean;
  outcome?: Outcome;
}

export function startRow({ number, cells }: SourceRow): Row {
  return { number, cells, values: {}, images: [], issues: [], masked: [] };
}

export function reject(row: Row, column: string | null, message: Message): void {
  row.outcome = "rejected";
  row.issues.push({ kind: "error", column, message });
}

export function warn(row: Row, column: string | null, message: Message): void {
  row.issues.push({ kind: "warning", column, message });
}

export function isAlive(row: Row): boolean {
  return row.outcome !== "rejected";
}

export function photosOf(rows: Row[]): Photo[] {
  return rows.flatMap(({ images }) => images.flatMap(({ photo }) => photo ?? []));
}
