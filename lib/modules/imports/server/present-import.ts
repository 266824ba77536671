import type { z } from "zod";
import type { Actor } from "@/lib/core/actor";
import { found } from "@/lib/core/errors";
import { type Message, msg, translate } from "@/lib/core/messages";
import type { WorkStatus } from "@/lib/core/schemas";
import type { Context } from "@/lib/platform/context";
import type { Import, ImportIssue } from "@/lib/platform/db";
import {
  type importSchema,
  type importSummarySchema,
  type Issue,
  type IssueKind,
  ISSUES_SHOWN,
} from "../shared/report";
import { planSchema } from "./plan/plan";
import { type Tallies, talliesSchema } from "./write/record-batch";

/** A draft is nobody's business but its wizard's. */
export const STARTED = { status: { not: "draft" } };

export async function loadImport({ db }: Context, id: string): Promise<Import> {
  return found(await db.import.findFirst({ where: { id, ...STARTED } }));
}

export function presentSummary(row: Import, { locale }: Actor): z.input<typeof importSummarySchema> {
  const undo = {
    status: row.undo_status as WorkStatus,
    trashed: row.undo_trashed,
    restored: row.undo_restored,
    kept: row.undo_kept,
  };
  return {
    ...row,
    status: row.status as WorkStatus,
    collection: row.collection_key,
    error: row.error ? translate(row.error as unknown as Message, locale) : null,
    undo: row.undo_status ? undo : null,
    actor: row.actor_name,
  };
}

export function presentIssue({ kind, row, column, message, record_id }: ImportIssue, { locale }: Actor): Issue {
  return { kind: kind as IssueKind, row, column, record_id, message: translate(message as unknown as Message, locale) };
}

export function tallyNotes({ masked, short_rows }: Tallies): Message[] {
  return [
    ...masked.map((values) => msg("imports.notes.masked", values)),
    ...(short_rows ? [msg("imports.notes.short_rows", short_rows)] : []),
  ];
}

export async function presentImport({ db, actor }: Context, row: Import): Promise<z.input<typeof importSchema>> {
  const groups = await db.importIssue.groupBy({ by: ["kind"], where: { import_id: row.id }, _count: true });
  const count = (kind: string): number => groups.find((group) => group.kind === kind)?._count ?? 0;
  const first = async (kind: IssueKind): Promise<Issue[]> => {
    const query = { where: { import_id: row.id, kind }, orderBy: { id: "asc" as const }, take: ISSUES_SHOWN };
    return count(kind) ? (await db.importIssue.findMany(query)).map((issue) => presentIssue(issue, actor)) : [];
  };
  const aboutFile = (kind: IssueKind, message: string): Issue => ({
    kind,
    row: null,
    column: null,
    record_id: null,
    message,
  });

  // Read after the links were counted, so that a report with none pending has every photo that arrived.
  const latest = await db.import.findFirst({ where: { id: row.id }, select: { photos: true } });
  const summary = presentSummary({ ...row, ...latest }, actor);
  const notes = [...(row.notes as unknown as Message[]), ...tallyNotes(talliesSchema.parse(row.tallies))];
  const { made, removal = null } = planSchema.parse(row.plan);
  return {
    ...summary,
    made: { collection: made?.collection ?? false, fields: made?.field_ids.length ?? 0 },
    removal,
    errors: [...(summary.error ? [aboutFile("error", summary.error)] : []), ...(await first("error"))],
    warnings: [
      ...notes.map((note) => aboutFile("warning", translate(note, actor.locale))),
      ...(await first("warning")),
      ...(await first("person_without_photo")),
      ...(await first("unused_photo")),
    ],
    issue_counts: {
      error: count("error"),
      warning: count("warning"),
      person_without_photo: count("person_without_photo"),
      unused_photo: count("unused_photo"),
    },
    photos_pending: count("link"),
    has_rejected_rows: row.rejected > 0 && row.keeps_rows,
  };
}
