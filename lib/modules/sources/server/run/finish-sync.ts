import { type Message, msg } from "@/lib/core/messages";
import { can } from "@/lib/core/permissions";
import { findCollection } from "@/lib/modules/collections/server";
import { storable } from "@/lib/modules/imports/server";
import { notify } from "@/lib/modules/notifications/server";
import type { Context } from "@/lib/platform/context";
import type { Sync } from "@/lib/platform/db";
import { sourcePermissions } from "../../manifest";
import { RUNNING } from "../stored-source";

type Ending = { status: "completed" | "cancelled" } | { status: "failed"; error: Message };

/** A person hears how the sync that they started ended. Of scheduled ones, only the first failure is news. */
async function announce(context: Context, sync: Sync, ending: Ending): Promise<void> {
  const { db, actor } = context;
  const { id, source_id, scheduled, created, updated, restored, archived, issue_count } = sync;
  if (ending.status === "cancelled" || (scheduled && ending.status === "completed")) return;
  if (scheduled) {
    const before = await db.sync.findFirst({ where: { source_id, id: { not: id } }, orderBy: { created_at: "desc" } });
    if (before?.status === "failed" && before.scheduled) return;
  }
  const { name, collection_id } = await db.source.findUniqueOrThrow({ where: { id: source_id } });
  const notice =
    ending.status === "failed"
      ? { title: msg("sources.notice.failed", { name }), body: ending.error, tone: "danger" as const }
      : {
          title: msg("sources.notice.completed", { name }),
          body: msg("sources.notice.counts", { created: created + restored, updated, archived, issues: issue_count }),
          tone: issue_count ? ("warning" as const) : ("success" as const),
        };
  const path = can(actor, sourcePermissions.manage)
    ? `/sources/${source_id}`
    : `/collections/${encodeURIComponent((await findCollection(context, collection_id))?.key ?? "")}`;
  await notify(context, {
    ...notice,
    icon: "cloud-download",
    actions: [{ label: msg("sources.notice.open"), path }],
    key: `sync:${id}`,
    to: scheduled ? sourcePermissions.manage : undefined,
  });
}

/** Ends a sync that is still running, whichever way; does nothing to one that has ended. */
export async function finishSync(context: Context, id: string, ending: Ending): Promise<void> {
  const { db } = context;
  const error = "error" in ending ? storable(ending.error) : undefined;
  const [sync] = await db.sync.updateManyAndReturn({
    where: { id, status: { in: RUNNING } },
    data: { status: ending.status, finished_at: new Date(), retry_at: null, checkpoint: {}, error },
  });
  if (!sync) return;
  await db.syncRow.deleteMany({ where: { sync_id: id } });
  if (ending.status === "completed")
    await db.source.update({ where: { id: sync.source_id }, data: { synced_at: sync.fetched_at } });
  await announce(context, sync, ending);
}
