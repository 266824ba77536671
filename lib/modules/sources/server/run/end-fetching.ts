import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import type { Context } from "@/lib/platform/context";
import type { Sync } from "@/lib/platform/db";
import { checkpointOf, type Issue, type Progress, type Run, step } from "./run";
import { settleTypes } from "./settle-types";

export const EMPTY_REPLY = "sources.errors.empty";

async function refuseSuddenEmptiness({ db }: Context, { source, sync }: Run): Promise<void> {
  const { id: source_id, collection_id } = source;
  const count = await db.sourceLink.count({ where: { collection_id, source_id, nested: false, archived: false } });
  if (count && !sync.allow_empty) throw new AppError("conflict", msg(EMPTY_REPLY, { count }));
}

/** Judges the rows as a whole, and lets the sync go on to write them. `last` is the page that has just been staged. */
export async function endFetching(
  run: Run,
  last?: Pick<Sync, "pages" | "fetched" | "rejected"> & Pick<Progress, "checkpoint" | "issues" | "unlisted">,
): Promise<undefined> {
  const { id: sync_id } = run.sync;
  const { pages, fetched, rejected } = last ?? run.sync;
  const { id_path, mapping } = run.source.definition;
  const checkpoint = { ...checkpointOf(run), ...last?.checkpoint, next: undefined };
  await step(run, async (context) => {
    const { db } = context;
    const readable = await db.syncRow.count({ where: { sync_id, values: { not: null } } });
    if (!fetched) await refuseSuddenEmptiness(context, run);
    else if (!readable) throw new AppError("invalid", msg("sources.errors.no_ids", { path: id_path }));
    else await settleTypes(context, run, checkpoint);

    const absent = readable ? mapping.filter(({ field_id }) => !checkpoint.present.includes(field_id)) : [];
    const issues = absent.map(({ field_id, path }): Issue => ({
      field_id,
      message: msg("sources.row.absent", { path }),
    }));
    // The rows that came are good, but they do not show that any other has gone.
    const partial = fetched > 0 && (checkpoint.more || fetched < checkpoint.promised);
    if (partial) issues.unshift({ message: msg("sources.row.partial") });
    const counts = { total: fetched, duplicates: fetched - rejected - readable };
    return {
      ...last,
      ...counts,
      pages,
      phase: partial ? "writing" : "archiving",
      fetched_at: new Date(),
      checkpoint,
      issues: [...issues, ...(last?.issues ?? [])],
    };
  });
  return undefined;
}
