import { z } from "zod";
import type { Message } from "@/lib/core/messages";
import { idSchema, isFinished } from "@/lib/core/schemas";
import { findCollection, takeBackValues } from "@/lib/modules/collections/server";
import { findFiles } from "@/lib/modules/files/server";
import { type Context, inWorkspace } from "@/lib/platform/context";
import type { ImportIssue } from "@/lib/platform/db";
import { enqueue } from "@/lib/platform/queue/enqueue";
import { defineJob, type Job } from "@/lib/platform/queue/job";
import type { RowIssue } from "../write/row";

const LINKS_PER_LOOK = 2000;
const LOOK_EVERY_MS = 2000;

const payload = z.object({ id: idSchema });

/** A dead link must not cost someone the photo that they had, nor pass for one. */
async function restorePhotos(context: Context, source: string, dead: ImportIssue[]): Promise<void> {
  if (!dead.length) return;
  const { collection_id } = await context.db.import.findFirstOrThrow({ where: { id: source } });
  const collection = await findCollection(context, collection_id ?? "");
  if (!collection) return;
  const written = dead.flatMap(({ record_id: id, file_id: value, replaces }) => {
    const field_id = (replaces as RowIssue["replaces"])?.field;
    return id && value && field_id ? { id, field_id, value } : [];
  });
  await takeBackValues(context, collection.id, written, source);
}

/** Photos from links arrive after their rows. This follows them, and puts each failure in the import's report. */
export const watchLinksJob: Job<typeof payload> = defineJob({
  name: "imports.watch_links",
  payload,
  run: ({ actor }, { id }) =>
    inWorkspace(actor, async (context) => {
      const { db } = context;
      const pending = { import_id: id, kind: "link" };
      const links = await db.importIssue.findMany({ where: pending, orderBy: { id: "asc" }, take: LINKS_PER_LOOK });
      const files = await findFiles(
        context,
        links.flatMap(({ file_id }) => file_id ?? []),
      );
      await restorePhotos(
        context,
        id,
        links.filter(({ file_id }) => files.get(file_id ?? "")?.error),
      );
      const settled: string[] = [];
      let arrived = 0;
      for (const link of links) {
        const file = files.get(link.file_id ?? "");
        if (file?.error) {
          const isPrivate = (link.message as unknown as Message).key === "imports.photos.private";
          const data = { kind: "person_without_photo", message: isPrivate ? undefined : { ...file.error } };
          await db.importIssue.updateMany({ where: { id: link.id }, data });
        } else if (!file || isFinished(file.status)) {
          settled.push(link.id);
          if (file) arrived++;
        }
      }
      await db.importIssue.deleteMany({ where: { id: { in: settled } } });
      await db.import.updateMany({ where: { id }, data: { photos: { increment: arrived } } });
      if (!(await db.importIssue.findFirst({ where: pending }))) return;
      await enqueue(context, watchLinksJob, { id }, { runAt: new Date(Date.now() + LOOK_EVERY_MS) });
    }),
});
