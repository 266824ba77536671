import { AppError } from "@/lib/core/errors";
import { msg } from "@/lib/core/messages";
import { byIdSchema, flagSchema } from "@/lib/core/schemas";
import { collectionPermissions } from "@/lib/modules/collections/manifest";
import { loadCollection, undoWrites } from "@/lib/modules/collections/server";
import { notify } from "@/lib/modules/notifications/server";
import { authorise, type Context, inWorkspace } from "@/lib/platform/context";
import { defineOperation } from "@/lib/platform/operation";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob } from "@/lib/platform/queue/job";
import { importPermissions } from "../manifest";
import { importSchema } from "../shared/report";
import { RUNNING } from "./finish-import";
import { loadImport, presentImport } from "./present-import";
import { removeMade } from "./remove-made";

const RECORDS_PER_STEP = 2000;

const input = byIdSchema.extend({
  /** Also removes the collection or the fields that the import made. */
  remove_made: flagSchema.default(false),
});

const reportLink = (id: string) => [{ label: msg("imports.notice.open"), path: `/imports/${id}` }];

/** Returns whether more is left. */
async function undoSome(context: Context, id: string, removing: boolean): Promise<boolean> {
  const { db } = context;
  const [row] = await db.import.updateManyAndReturn({
    where: { id, undo_status: { in: RUNNING } },
    data: { undo_status: "processing" },
  });
  if (!row) return false;
  const { trashed, restored, kept, done } = await undoWrites(context, row.collection_id ?? "", id, RECORDS_PER_STEP);
  const after = await db.import.update({
    where: { id },
    data: {
      undo_status: done ? "completed" : "processing",
      undo_trashed: { increment: trashed },
      undo_restored: { increment: restored },
      undo_kept: { increment: kept },
    },
  });
  if (!done) return true;
  if (removing) await removeMade(context, after);
  await notify(context, {
    title: msg("imports.notice.undone", { file: row.file_name }),
    body: msg("imports.report.undo_counts", {
      trashed: after.undo_trashed,
      restored: after.undo_restored,
      kept: after.undo_kept,
    }),
    tone: "success",
    actions: reportLink(id),
    key: `import-undo:${id}`,
  });
  return false;
}

export const undoImportJob = defineJob({
  name: "imports.undo",
  payload: input,
  async run({ actor }, { id, remove_made }) {
    while (await inWorkspace(actor, (context) => undoSome(context, id, remove_made)));
  },
  async onFailure(context, { id }, reason) {
    const [row] = await context.db.import.updateManyAndReturn({ where: { id }, data: { undo_status: "failed" } });
    if (!row) return;
    await notify(context, {
      title: msg("imports.notice.undo_failed", { file: row.file_name }),
      body: reason,
      tone: "danger",
      actions: reportLink(id),
    });
  },
});

export const undoImport = defineOperation({
  name: "imports.undo",
  summary: "Undo an import: records that it created go to the trash, and values that it changed are put back.",
  permission: importPermissions.undo,
  route: { method: "POST", path: "/imports/{id}/undo", status: 202 },
  input,
  output: importSchema,
  async run(context, { id, remove_made }) {
    if (remove_made) authorise(context.actor, collectionPermissions.design);
    authorise(context.actor, collectionPermissions.write);
    const { status, created, collection_id } = await loadImport(context, id);
    if (created) authorise(context.actor, collectionPermissions.delete);
    if (RUNNING.includes(status)) throw new AppError("conflict", msg("imports.errors.still_running"));
    await loadCollection(context, collection_id ?? "");
    const [row] = await context.db.import.updateManyAndReturn({
      where: { id, OR: [{ undo_status: null }, { undo_status: "failed" }] },
      data: { undo_status: "pending" },
    });
    if (!row) throw new AppError("conflict", msg("imports.errors.already_undone"));
    await enqueue(context, undoImportJob, { id, remove_made });
    context.audit({ target_id: id, label: row.file_name });
    return presentImport(context, row);
  },
});
