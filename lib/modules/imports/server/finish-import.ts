import { newId } from "@/lib/core/ids";
import { type Message, msg } from "@/lib/core/messages";
import { isPrivate } from "@/lib/modules/collections/schema";
import { emailFinishedWork, importFinishedEmail } from "@/lib/modules/mail/server";
import { notify } from "@/lib/modules/notifications/server";
import { emitEvent } from "@/lib/modules/webhooks/server";
import type { Context } from "@/lib/platform/context";
import type { Import } from "@/lib/platform/db";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { importSummarySchema } from "../shared/report";
import type { PhotoMatcher } from "./photos/match-photos";
import { watchLinksJob } from "./photos/watch-links";
import { presentSummary } from "./present-import";
import { discardUploads } from "./stored-files";
import type { BoundPlan } from "./write/bind-plan";
import { storable } from "./write/record-batch";

export const RUNNING = ["pending", "processing"];

type Ending =
  | { status: "completed"; plan: BoundPlan; matcher?: PhotoMatcher }
  | { status: "failed"; error: Message }
  | { status: "cancelled" };

async function announce(context: Context, row: Import, ending: Ending): Promise<void> {
  if (ending.status === "cancelled") return;
  const { id, file_name: file, created, updated, rejected } = row;
  await emitEvent(context, `import.${ending.status}`, {
    data: importSummarySchema.parse(presentSummary(row, context.actor)),
  });
  const notice =
    ending.status === "failed"
      ? { title: msg("imports.notice.failed", { file }), body: ending.error, tone: "danger" as const }
      : {
          title: msg("imports.notice.completed", { file }),
          body: msg("imports.notice.counts", { created, updated, rejected }),
          tone: rejected ? ("warning" as const) : ("success" as const),
        };
  const [key, path] = [`import:${id}`, `/imports/${id}`];
  await notify(context, { ...notice, icon: "upload", actions: [{ label: msg("imports.notice.open"), path }], key });
  const tokens = { file, summary: [notice.title, notice.body], created, updated, rejected };
  await emailFinishedWork(context, importFinishedEmail, { key, path, status: ending.status, tokens });
}

async function listUnused(
  { db }: Context,
  { importId, photoField, columns }: BoundPlan,
  { unused, namedAfter }: PhotoMatcher,
): Promise<void> {
  const hidden = [photoField, columns.find(({ index }) => index === namedAfter)?.field].some(
    (field) => field && isPrivate(field),
  );
  const data = unused.map(({ name }) => ({
    id: newId("iss"),
    import_id: importId,
    kind: "unused_photo",
    message: storable(hidden ? msg("imports.photos.unused_private") : msg("imports.photos.unused", { name })),
  }));
  await db.importIssue.createMany({ data });
}

/** Ends an import that is still running, whichever way; does nothing to one that has ended. */
export async function finishImport(context: Context, id: string, ending: Ending): Promise<void> {
  const { db } = context;
  const [row] = await db.import.updateManyAndReturn({
    where: { id, status: { in: RUNNING } },
    data: {
      status: ending.status,
      finished_at: new Date(),
      error: "error" in ending ? storable(ending.error) : undefined,
    },
  });
  if (!row) return;
  if (ending.status === "completed" && ending.matcher?.unused.length)
    await listUnused(context, ending.plan, ending.matcher);
  await db.importRow.deleteMany({ where: { import_id: id } });
  await db.importCreation.deleteMany({ where: { import_id: id } });
  await discardUploads(context, id);
  if (await db.importIssue.findFirst({ where: { import_id: id, kind: "link" } }))
    await enqueue(context, watchLinksJob, { id });
  await announce(context, row, ending);
}
