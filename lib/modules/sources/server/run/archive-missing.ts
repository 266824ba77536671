import { archiveRecords } from "@/lib/modules/collections/server";
import type { Context } from "@/lib/platform/context";
import { asSource, checkpointOf, type Progress, type Run } from "./run";
import { BATCH_ROWS } from "./staged-rows";

/** Archives the next records whose ids this sync did not bring. It comes before writing, to free their unique values. */
export async function archiveMissing(context: Context, run: Run): Promise<Progress> {
  const { id: source_id, collection_id } = run.source;
  // Statistics never know a new sync, so without `|| ''` the planner would read all its rows again for each link.
  const missing = await context.db.$queryRaw<{ remote_id: string; record_id: string }[]>`
    SELECT remote_id, record_id FROM source_links link
    WHERE collection_id = ${collection_id} AND remote_id > ${checkpointOf(run).after_id} AND source_id = ${source_id}
      AND NOT nested AND NOT archived
      AND NOT EXISTS (SELECT FROM sync_rows WHERE remote_id = link.remote_id AND sync_id || '' = ${run.sync.id} OFFSET 0)
    ORDER BY remote_id LIMIT ${BATCH_ROWS}`;
  if (!missing.length) return { phase: "writing" };

  const ids = missing.map(({ record_id }) => record_id);
  const increment = await archiveRecords(asSource(context, run), collection_id, ids);
  await context.db.$executeRaw`
    UPDATE source_links SET archived = true WHERE record_id = ANY(${ids}::text[]) AND source_id = ${source_id} AND NOT nested`;
  return { archived: { increment }, checkpoint: { after_id: missing.at(-1)?.remote_id } };
}
