import type { Actor } from "@/lib/core/actor";
import { translate } from "@/lib/core/messages";
import { checkValue, formatValue, titleField } from "@/lib/modules/collections/schema";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { Preview } from "../../shared/preview";
import { matchPhotos, type PhotoMatcher } from "../photos/match-photos";
import type { Photo } from "../photos/photo-set";
import { standInPhotos } from "../photos/store-photos";
import type { Proposal } from "../plan/propose";
import { settle } from "../plan/settle";
import { tallyNotes } from "../present-import";
import type { SourceTable } from "../read/read-table";
import { textOf } from "../read/source";
import { cellValue } from "../values/cell-value";
import { bindPlan, type BoundColumn, type BoundPlan } from "../write/bind-plan";
import { findImages } from "../write/find-images";
import { countOutcomes, tally } from "../write/record-batch";
import { photosOf, type Row, startRow } from "../write/row";
import { writeBatch } from "../write/write-batch";

const ROWS_TRIED = 1000;
const ROWS_SHOWN = 12;
const ISSUES_LISTED = 50;
const LONGEST_CELL = 200;
const UNUSED_LISTED = 20;

class Rollback<T> extends Error {
  constructor(readonly result: T) {
    super("A trial is never committed.");
  }
}

/** Does the work for real and then takes it all back, so that a preview cannot differ from the import. */
async function rehearse<T>(actor: Actor, work: (context: Context) => Promise<T>): Promise<T> {
  return inWorkspace(actor, async (context) => {
    throw new Rollback(await work(context));
  }).catch((error: unknown) => {
    if (error instanceof Rollback) return error.result as T;
    throw error;
  });
}

/** A date is spelled out, which shows at a glance whether its day and month were read the right way round. */
function understood({ cells }: Row, column: BoundColumn, { workspace, locale }: Actor): string {
  const { field, index } = column;
  const cell = cells[index];
  const read = cell && !["image", "relation"].includes(field.type) ? cellValue(cell, field.type, column) : undefined;
  const checked = read && "value" in read ? checkValue(field, read.value, workspace) : undefined;
  return (checked?.ok ? formatValue(field, checked.value, { ...workspace, locale }) : textOf(cell)).slice(
    0,
    LONGEST_CELL,
  );
}

async function firstRows(table: SourceTable, plan: BoundPlan, matcher: PhotoMatcher | undefined): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const batch of table.read()) if (rows.push(...batch.map(startRow)) >= ROWS_TRIED) break;
  return rows.slice(0, ROWS_TRIED).map((row) => ({ ...row, images: findImages(row, plan, matcher) }));
}

export async function tryImport(
  actor: Actor,
  { id, proposal, table, photos }: { id: string; proposal: Proposal; table: SourceTable; photos?: Photo[] },
): Promise<Pick<Preview, "trial" | "photos" | "notes">> {
  return rehearse(actor, async (context) => {
    const settled = await settle(context, proposal);
    const plan = bindPlan(id, settled.plan, settled.collection);
    const matcher = photos && (await matchPhotos(table, plan, photos));
    const rows = await firstRows(table, plan, matcher);
    await writeBatch(context, plan, rows, standInPhotos(id, photosOf(rows)));

    const issues = rows.flatMap(({ number, issues }) =>
      issues.flatMap(({ kind, column, message }) =>
        kind === "link" ? [] : [{ kind, row: number, column, message, record_id: null }],
      ),
    );
    const naming = plan.columns.find(({ field }) => field.id === titleField(plan.collection)?.id) ?? plan.columns[0];
    const worstFirst = [
      ...issues.filter(({ kind }) => kind === "error"),
      ...issues.filter(({ kind }) => kind !== "error"),
    ];
    return {
      notes: tallyNotes(tally({ masked: [] }, plan, rows)).map((note) => translate(note, actor.locale)),
      trial: {
        tried: rows.length,
        counts: countOutcomes(rows),
        issues: worstFirst
          .slice(0, ISSUES_LISTED)
          .map((issue) => ({ ...issue, message: translate(issue.message, actor.locale) })),
        rows: rows.slice(0, ROWS_SHOWN).map((row) => ({
          row: row.number,
          title: textOf(row.cells[naming?.index ?? 0]).slice(0, LONGEST_CELL),
          outcome: row.outcome ?? "rejected",
          cells: plan.columns.map((column) => understood(row, column, actor)),
          photo: row.images.find(({ photo }) => photo)?.photo?.index ?? null,
        })),
      },
      photos: matcher
        ? {
            total: photos.length,
            matched: matcher.rowsWithPhoto,
            unused: matcher.unused.slice(0, UNUSED_LISTED).map(({ name }) => name),
            unused_count: matcher.unused.length,
            column: matcher.column,
          }
        : null,
    };
  });
}
