import { z } from "zod";
import { inWorkspace } from "@/lib/platform/context";
import { Prisma } from "@/lib/platform/db";
import { defineJob, type Schedule } from "@/lib/platform/queue/job";
import { storageOf } from "@/lib/platform/storage";
import { batchPrefix } from "./stored-batch";

export const expireFilesJob = defineJob({
  name: "card_batches.expire_files",
  payload: z.object({}),
  async run({ actor }) {
    const where = { files_removed: false, finished_at: { not: null }, files_expire_at: { lte: new Date() } };
    const due = await inWorkspace(actor, ({ db }) => db.cardBatch.findMany({ where, select: { id: true } }));
    for (const { id } of due) {
      await storageOf(actor.workspace).remove(batchPrefix(id));
      await inWorkspace(actor, ({ db }) => db.cardBatch.update({ where: { id }, data: { files_removed: true } }));
    }
  },
});

export const expireFilesSchedule: Schedule = {
  job: expireFilesJob,
  everySeconds: 60,
  due: Prisma.sql`
    SELECT workspace_id FROM card_batches WHERE NOT files_removed AND finished_at IS NOT NULL AND files_expire_at <= now()`,
};
